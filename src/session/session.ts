/** The one interface through which every front end runs code, wherever the evaluator is hosted. */
import type { MimeBundle, Progress, Settings } from "../scala/runtime/host.ts";
import type { Outcome } from "./outcome.ts";

export type SessionSettings = Omit<Settings, "scriptFolder">;

/** A file, a cell or an input at the prompt, as the user gave it. */
export interface Submission {
  readonly text: string;
  /** A file's name, whose extension may tell its format, or `<console>`. */
  readonly origin: string;
  /** The folder of that file. */
  readonly folder?: string;
  /** Whether to work out what the shell prints after each statement. */
  readonly echo: boolean;
  readonly stopsAtFailure: boolean;
  /** Whether to apply the sure corrections to a statement that would be rejected. */
  readonly fixes?: boolean;
}

export type Stream = "stdout" | "stderr";

/** What happens during a submission, in order. An interrupt or a crash leaves the last statement without an outcome. */
export type SessionEvent =
  | { readonly kind: "output"; readonly stream: Stream; readonly text: string }
  | { readonly kind: "statement"; readonly text: string }
  | { readonly kind: "outcome"; readonly outcome: Outcome }
  /** Each replaces the one before, until `progressEnd` or the submission's ending. */
  | ({ readonly kind: "progress" } & Progress)
  | { readonly kind: "progressEnd" }
  | { readonly kind: "display"; readonly data: MimeBundle }
  /** Documentation, for a pager where there is one. */
  | { readonly kind: "page"; readonly text: string }
  | { readonly kind: "clear" };

export type Ending =
  | { readonly kind: "finished"; readonly failures: number }
  | { readonly kind: "exited"; readonly code: number }
  | { readonly kind: "interrupted" }
  /** The evaluator is gone, and its variables with it. The next submission starts a new one. */
  | { readonly kind: "crashed"; readonly reason: string };

export interface Listener {
  on(event: SessionEvent): void;
  /** A line for the running code; null at the end of input. */
  readLine(): Promise<string | null>;
}

export interface Session {
  /** Takes one submission at a time, and never rejects. */
  run(submission: Submission, listener: Listener): Promise<Ending>;
  /** Stops the running submission and keeps every variable. Does nothing when there is none. */
  interrupt(): void;
  close(): Promise<void>;
}

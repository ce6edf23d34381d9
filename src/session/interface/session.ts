/** The one interface through which every front end runs code, wherever the evaluator is hosted. */

import type { MimeBundle, Progress, Settings } from "../../scala/runtime/host.ts";
import type { JournalEntry } from "./journal.ts";
import type { Outcome } from "./outcome.ts";

export type SessionSettings = Omit<Settings, "scriptFolder"> & {
  /** Files to run before the first submission. */
  readonly startFiles?: readonly string[];
};

/** Which results get a picture: any that has one, or only those that are pictures themselves. */
export type Pictures = "all" | "charts";

/** A file, a cell or an input at the prompt, as the user gave it. */
export interface Submission {
  readonly text: string;
  /** A file's name, whose extension may tell its format, or `<console>`. */
  readonly origin: string;
  /** The folder of that file. */
  readonly folder?: string;
  /** Whether to work out what the shell prints after each statement. */
  readonly echo: boolean;
  /** Which results come with a picture beside their echo. "all" holds for the last statement only. */
  readonly pictures?: Pictures;
  readonly stopsAtFailure: boolean;
  /** Asks about the text at this offset, in place of running it. */
  readonly query?: { readonly kind: "complete" | "inspect"; readonly cursor: number };
  /** Whether to apply the sure corrections to a statement that would be rejected. */
  readonly fixes?: boolean;
  /** For a new evaluator: the journal of the one that was lost. */
  readonly journal?: readonly JournalEntry[];
  /** Whether to call a `main` or an `App` that is all the text defines. */
  readonly callsMain?: boolean;
}

export interface Completion {
  readonly text: string;
  /** Such as method, value, class, package, argument, column or path. */
  readonly kind: string;
  /** Its signature or type; it may be empty. */
  readonly detail: string;
}

/** Each item replaces the text from `start` to `end`. */
export interface Completions {
  readonly start: number;
  readonly end: number;
  readonly items: readonly Completion[];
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
  /** The latest of a flood of output. Each replaces the one before; after `overflowEnd` it comes as ordinary output. */
  | { readonly kind: "overflow"; readonly text: string }
  | { readonly kind: "overflowEnd" }
  | { readonly kind: "display"; readonly data: MimeBundle }
  /** Documentation, for a pager where there is one. */
  | { readonly kind: "page"; readonly text: string }
  | { readonly kind: "clear" };

export type Ending =
  /** Only a query has an answer. */
  | { readonly kind: "finished"; readonly failures: number; readonly answer?: Completions | string }
  | { readonly kind: "exited"; readonly code: number }
  | { readonly kind: "interrupted" }
  /** The evaluator is gone, and its variables with it. The next submission starts a new one. */
  | { readonly kind: "crashed"; readonly reason: string };

export interface Listener {
  on(event: SessionEvent): void;
  /** Only a host that outlives the evaluator needs this. */
  record?(entry: JournalEntry): void;
  /** A line for the running code; null at the end of input. */
  readLine(): Promise<string | null>;
}

export interface Session {
  /** Takes one submission at a time, and never rejects. */
  run(submission: Submission, listener: Listener): Promise<Ending>;
  /** Stops the running submission and keeps every variable. Does nothing when there is none. */
  interrupt(): void;
  /** Neither runs any code. While a submission is running, both answer at once with nothing. */
  complete(code: string, cursor: number): Promise<Completions>;
  inspect(code: string, cursor: number): Promise<string | undefined>;
  close(): Promise<void>;
}

/** What goes into the evaluator and what comes out: plain data that can cross a thread or a process. */
import type { MimeBundle } from "../../scala/runtime/host.ts";

/** One statement as the shell would take it, and where it stands in the user's own file or cell. */
export interface SourceStatement {
  readonly text: string;
  /** A file's name, or `<console>`. */
  readonly origin: string;
  /** The line of `origin` on which `text` starts, from 1. Text that was left out inside it is kept as blank lines. */
  readonly line: number;
}

export interface Failure {
  /** "rejected" before anything ran (a syntax or type error), or "thrown" while running. */
  readonly kind: "rejected" | "thrown";
  /** The exception's class, or `CompileError`. */
  readonly name: string;
  readonly message: string;
  /** The whole report, with the marked line and any hint; no colours and no final newline. */
  readonly report: string;
}

/** A result's richer forms. Its plain text is the picture for a terminal. */
export type Picture = MimeBundle;

export type Outcome =
  /** `echo` is what the shell prints after the statement, with no final newline; it may be empty. */
  | { readonly kind: "done"; readonly echo: string; readonly picture?: Picture }
  | Failure
  | { readonly kind: "exited"; readonly code: number }
  | { readonly kind: "interrupted" };

/** What the compiler says about a wrong program, as data. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";

/** A correction: a replacement for the marked text or for one word in it, or a path to import before the statement. */
export type Edit = { readonly from: string; readonly to: string } | { readonly import: string };

export interface Diagnostic {
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
  /** The name that was not found, so that the session can tell when an earlier failure is the cause. */
  readonly missingName?: string;
  /** Given only when there is a single candidate. */
  readonly edit?: Edit;
  readonly isSyntax?: boolean;
  /** The code is valid, as far as is known, and uses something that Kindling lacks. */
  readonly isRefusal?: boolean;
}

/** Abandons an expression. A block gathers these from its statements, so one run reports every independent mistake. */
export class CompileError {
  constructor(readonly diagnostics: readonly Diagnostic[]) {}
}

export function fail(span: Span, message: string, hint?: string, edit?: Edit): never {
  throw new CompileError([{ span, message, hint, edit }]);
}

export function refuse(span: Span, what: string, hint?: string): never {
  throw new CompileError([{ span, message: `${what} is not supported in Kindling`, hint, isRefusal: true }]);
}

/** The result of `work`, or the error that it threw. */
export function attempt<T>(work: () => T): T | CompileError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

/** Maps every item, and then fails with all the errors. A use of a failed definition repeats its error, which counts once. */
export function mapAll<T, R>(items: readonly T[], work: (item: T, index: number) => R): R[] {
  const results = items.map((item, index) => attempt(() => work(item, index)));
  const errors = results.filter((result) => result instanceof CompileError);
  if (errors.length > 0) throw new CompileError([...new Set(errors.flatMap((error) => error.diagnostics))]);
  return results as R[];
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The Java exception that a JavaScript error stands for. */
import { NullPointerException, OutOfMemoryError, StackOverflowError } from "./exceptions.ts";
import { Throwable } from "./throwable.ts";

function translate(error: Error): Throwable | undefined {
  if (error instanceof TypeError)
    return /\b(?:of|object|it is) null\b|^null is not/.test(error.message) ? new NullPointerException() : undefined;
  if (!(error instanceof RangeError)) return undefined;
  if (error.message.includes("call stack")) return new StackOverflowError();
  return /Invalid (?:string|(?:typed )?array) length|allocation failed|BigInt size/.test(error.message)
    ? new OutOfMemoryError("Java heap space")
    : undefined;
}

/** Undefined for what Scala code must not catch: an exit, a `return` from inside a function, or a fault of Kindling's. */
export function asThrowable(thrown: unknown): Throwable | undefined {
  if (thrown instanceof Throwable) return thrown;
  const translated = thrown instanceof Error ? translate(thrown) : undefined;
  if (translated) translated.stack = (thrown as Error).stack;
  return translated;
}

/** What a `catch` sees; anything else is thrown on. */
export function caught(thrown: unknown): Throwable {
  const throwable = asThrowable(thrown);
  if (!throwable) throw thrown;
  return throwable;
}

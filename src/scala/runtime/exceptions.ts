/** The exceptions of `java.lang`. */
import { Throwable } from "./throwable.ts";

export class Exception extends Throwable {}
export class Error extends Throwable {}
export class RuntimeException extends Exception {}
export class ArithmeticException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NegativeArraySizeException extends RuntimeException {}
export class NullPointerException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class UnsupportedOperationException extends RuntimeException {}
export class InterruptedException extends Exception {}
export class AssertionError extends Error {}
export class VirtualMachineError extends Error {}
export class StackOverflowError extends VirtualMachineError {}
export class OutOfMemoryError extends VirtualMachineError {}

/** The refusal of something that Spark or Scala has and Kindling does not. */
export function notSupported(what: string, hint?: string): Throwable {
  const refusal = new UnsupportedOperationException(`${what} is not supported in Kindling`);
  return hint ? refusal.$withHint(hint) : refusal;
}

/** Scala's `require`. */
export function requireThat(condition: boolean, message: string | (() => string)): asserts condition {
  if (condition) return;
  throw new IllegalArgumentException(`requirement failed: ${typeof message === "string" ? message : message()}`);
}

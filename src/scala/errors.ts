/** The exceptions of package `scala`, and the one that leaves a `breakable` block. */
import { Error, RuntimeException } from "./lang/exceptions.ts";
import { Throwable } from "./lang/throwable.ts";
import { classNameOf } from "./runtime/classes.ts";
import { toText } from "./runtime/text.ts";

export class MatchError extends RuntimeException {
  constructor(value: unknown) {
    super(value === null ? "null" : `${toText(value)} (of class ${classNameOf(value)})`);
  }
}

export class NotImplementedError extends Error {
  constructor(message = "an implementation is missing") {
    super(message);
  }
}

export class ControlThrowable extends Throwable {}

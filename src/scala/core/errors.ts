/** The exceptions of package `scala`, and the one that leaves a `breakable` block. */

import { classNameOf } from "../runtime/classes.ts";
import { Error, RuntimeException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { Throwable } from "../runtime/throwable.ts";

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

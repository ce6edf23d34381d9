/** Everything that compiled code calls, other than declared members. The emitter knows these by name. */

import { wrappedArrayOf } from "./collection/build.ts";
import { arrayElements, isArray, type ScalaArray } from "./runtime/arrays.ts";

export { classNamed } from "./core/class.ts";
export { MatchError } from "./core/errors.ts";
export { NO_MATCH, partialFunctionOf } from "./core/partial-function.ts";
export { symbolOf } from "./core/symbol.ts";
export { arrayGet, arraySet, isArrayOf, newArray, outOfBounds } from "./runtime/arrays.ts";
export * from "./runtime/boxes.ts";
export { caught } from "./runtime/caught.ts";
export * from "./runtime/checks.ts";
export { isInstance } from "./runtime/classes.ts";
export { equals, hash, hashCode } from "./runtime/equality.ts";
export { doubleToString, floatToString } from "./runtime/number-text.ts";
export { CaseClass } from "./runtime/product.ts";
export { RuntimeType } from "./runtime/runtime-type.ts";
export { renewedInEachTask } from "./runtime/tasks.ts";
export { toText } from "./runtime/text.ts";
export * from "./runtime/user-classes.ts";
export { format } from "./text/format.ts";

type ScalaFunction = (...args: unknown[]) => unknown;

/** A Map, a Seq or any other object with an `apply`, where a function is wanted. */
export function asFunction(value: ScalaFunction | { apply: ScalaFunction } | null): ScalaFunction | null {
  return typeof value === "function" || value === null
    ? (value as ScalaFunction | null)
    : (...args) => value.apply(...args);
}

/** `xs: _*`, as a new array. */
export const spread = (sequence: ScalaArray | Iterable<unknown>): unknown[] => [
  ...(isArray(sequence) ? arrayElements(sequence) : sequence),
];

/** What a repeated parameter is inside its method. */
export const varargs = (boxed: unknown[]): unknown => wrappedArrayOf(boxed);

/** What every Scala file can use without an import. */

import { StringOps, WrappedString } from "./collection/immutable/wrapped-string.ts";
import { ArrayOps, WrappedArray } from "./collection/mutable/wrapped-array.ts";
import { NotImplementedError } from "./core/errors.ts";
import { Tuple2 } from "./core/tuples.ts";
import { printing } from "./io/console.ts";
import { StdIn } from "./io/standard-input.ts";
import type { ScalaArray } from "./runtime/arrays.ts";
import { boxByte, boxDouble, boxFloat, boxShort, unbox } from "./runtime/boxes.ts";
import { notNull } from "./runtime/checks.ts";
import { AssertionError, IllegalArgumentException } from "./runtime/exceptions.ts";
import { toText } from "./runtime/text.ts";
import type { Throwable } from "./runtime/throwable.ts";

const check =
  (Failure: new (message: string) => Throwable, what: string) =>
  (condition: boolean, message?: () => unknown): void => {
    if (!condition) throw new Failure(`${what} failed${message ? `: ${toText(message())}` : ""}`);
  };

export class ArrowAssoc {
  constructor(private readonly self: unknown) {}
  "->"(value: unknown): Tuple2 {
    return new Tuple2(this.self, value);
  }
}

export const Predef = {
  ...printing,
  ...StdIn,
  require: check(IllegalArgumentException, "requirement"),
  assert: check(AssertionError, "assertion"),
  assume: check(AssertionError, "assumption"),
  identity: <A>(x: A): A => x,
  "???"(): never {
    throw new NotImplementedError();
  },
  arrowAssoc: (self: unknown): ArrowAssoc => new ArrowAssoc(self),
  augmentString: (text: string): StringOps => new StringOps(text),
  wrapString: (text: string): WrappedString => new WrappedString(text),
  genericArrayOps: (array: ScalaArray): ArrayOps<unknown> => new ArrayOps(notNull(array)),
  genericWrapArray: (array: ScalaArray): WrappedArray<unknown> => new WrappedArray(array),
  boxDouble,
  boxFloat,
  boxShort,
  boxByte,
  unboxBoolean: (value: boolean | null): boolean => value ?? false,
  unbox,
  unboxLong: (value: bigint | null): bigint => value ?? 0n,
};

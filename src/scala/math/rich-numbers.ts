/** What Scala adds to the primitive types beyond their operators, and their companions. */
import { Inclusive, NumericRange, PartialRange, Range } from "../collection/immutable/range.ts";
import { type Class, classNamed } from "../core/class.ts";
import { NumericCompanion } from "../core/numeric.ts";
import { compareDoubles, compareNatively } from "../core/ordering.ts";
import { boxChar, boxDouble } from "../runtime/boxes.ts";
import { characterFunctions } from "../text/character.ts";
import { absInt, absLong, maxLong, minLong, round, roundFloat, toDegrees, toRadians } from "./functions.ts";
import { isInfinite, radixTexts } from "./java-numbers.ts";

const { LongIsIntegral, CharIsIntegral, DoubleIsFractional } = NumericCompanion;
const classOfPrimitive = (name: string) => (): Class => classNamed(name);
const whole = { max: Math.max, min: Math.min, abs: absInt, signum: Math.sign, compare: compareNatively };

export const intMembers = {
  ...whole,
  ...radixTexts,
  getClass: classOfPrimitive("int"),
  to: (self: number, end: number, step?: number): Range => new Inclusive(self, end, step),
  until: (self: number, end: number, step?: number): Range => new Range(self, end, step),
  toLongEnd: (self: number, end: bigint): NumericRange<bigint> => longRange(true)(BigInt(self), end),
  untilLongEnd: (self: number, end: bigint): NumericRange<bigint> => longRange(false)(BigInt(self), end),
};

export const shortMembers = { ...whole, getClass: classOfPrimitive("short") };
export const byteMembers = { ...whole, getClass: classOfPrimitive("byte") };
export const booleanMembers = { compare: compareNatively, getClass: classOfPrimitive("boolean") };

const longRange =
  (inclusive: boolean) =>
  (self: bigint, end: bigint, step = 1n): NumericRange<bigint> =>
    new NumericRange(self, end, step, inclusive, LongIsIntegral);

export const longMembers = {
  ...radixTexts,
  getClass: classOfPrimitive("long"),
  max: maxLong,
  min: minLong,
  abs: absLong,
  signum: (self: bigint): number => Math.sign(Number(self)),
  compare: compareNatively,
  isValidInt: (self: bigint): boolean => BigInt.asIntN(32, self) === self,
  to: longRange(true),
  until: longRange(false),
};

const charRange =
  (inclusive: boolean) =>
  (self: number, end: number): NumericRange<unknown> =>
    new NumericRange(boxChar(self), boxChar(end), boxChar(1), inclusive, CharIsIntegral);

export const charMembers = {
  ...whole,
  ...characterFunctions,
  getClass: classOfPrimitive("char"),
  compare: (self: number, that: number): number => self - that,
  to: charRange(true),
  until: charRange(false),
};

const doubleRange =
  (inclusive: boolean) =>
  (self: number, end: number, step?: number): unknown => {
    const by = (size: unknown): NumericRange<unknown> =>
      new NumericRange(boxDouble(self), boxDouble(end), size, inclusive, DoubleIsFractional);
    return step === undefined ? new PartialRange(by) : by(boxDouble(step));
  };

const fractional = {
  max: Math.max,
  min: Math.min,
  abs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  signum: (self: number): number => Math.sign(self) | 0,
  compare: compareDoubles,
  isNaN: Number.isNaN,
  isInfinite,
  isPosInfinity: (self: number): boolean => self === Infinity,
  isNegInfinity: (self: number): boolean => self === -Infinity,
  isWhole: Number.isInteger,
  isValidInt: (self: number): boolean => (self | 0) === self,
};

export const floatMembers = { ...fractional, round: roundFloat, getClass: classOfPrimitive("float") };
export const doubleMembers = {
  ...fractional,
  round,
  toRadians,
  toDegrees,
  to: doubleRange(true),
  until: doubleRange(false),
  getClass: classOfPrimitive("double"),
};

const FLOAT_MAX = 2 ** 128 - 2 ** 104;
const specials = { PositiveInfinity: Infinity, NegativeInfinity: -Infinity, NaN };

export const IntCompanion = { MinValue: -0x80000000, MaxValue: 0x7fffffff };
export const LongCompanion = { MinValue: -(2n ** 63n), MaxValue: 2n ** 63n - 1n };
export const ShortCompanion = { MinValue: -0x8000, MaxValue: 0x7fff };
export const ByteCompanion = { MinValue: -0x80, MaxValue: 0x7f };
export const CharCompanion = { MinValue: 0, MaxValue: 0xffff };
export const FloatCompanion = { ...specials, MinValue: -FLOAT_MAX, MaxValue: FLOAT_MAX, MinPositiveValue: 2 ** -149 };
export const DoubleCompanion = {
  ...specials,
  MinValue: -Number.MAX_VALUE,
  MaxValue: Number.MAX_VALUE,
  MinPositiveValue: Number.MIN_VALUE,
};

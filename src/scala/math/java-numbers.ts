/** The static members of Java's number classes, and what their instances share. */
import { bitCount } from "../collection/stores/hash-trie.ts";
import { compareDoubles, compareNatively } from "../core/ordering.ts";
import { type BoxedDouble, boxDouble, unbox } from "../runtime/boxes.ts";
import { doubleToInt, doubleToLong } from "../runtime/checks.ts";
import { doubleToString } from "../runtime/number-text.ts";
import { parseByte, parseDouble, parseFloat, parseInt, parseLong, parseShort } from "../text/parse-number.ts";

const unsigned =
  (radix: number) =>
  (value: number | bigint): string =>
    (typeof value === "bigint" ? BigInt.asUintN(64, value) : value >>> 0).toString(radix);

export const radixTexts = { toBinaryString: unsigned(2), toOctalString: unsigned(8), toHexString: unsigned(16) };

const wholeNumbers = {
  ...radixTexts,
  compare: compareNatively,
  text: (value: number | bigint, radix = 10): string => value.toString(radix),
};

export const IntegerCompanion = {
  ...wholeNumbers,
  MAX_VALUE: 0x7fffffff,
  MIN_VALUE: -0x80000000,
  parseInt,
  valueOf: (value: number | string): number => (typeof value === "string" ? parseInt(value, 10) : value),
  bitCount,
  numberOfLeadingZeros: Math.clz32,
  numberOfTrailingZeros: (value: number): number => bitCount(~value & (value - 1)),
  signum: Math.sign,
  max: Math.max,
  min: Math.min,
  sum: (x: number, y: number): number => (x + y) | 0,
};

export const LongCompanion = {
  ...wholeNumbers,
  MAX_VALUE: 2n ** 63n - 1n,
  MIN_VALUE: -(2n ** 63n),
  parseLong,
  valueOf: (value: bigint | string): bigint => (typeof value === "string" ? parseLong(value) : value),
};

export const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;

export const DoubleCompanion = {
  MAX_VALUE: Number.MAX_VALUE,
  MIN_VALUE: Number.MIN_VALUE,
  POSITIVE_INFINITY: Infinity,
  NEGATIVE_INFINITY: -Infinity,
  NaN,
  parseDouble,
  valueOf: (value: number | string): BoxedDouble => boxDouble(typeof value === "string" ? parseDouble(value) : value),
  compare: compareDoubles,
  isNaN: Number.isNaN,
  isFinite: Number.isFinite,
  isInfinite,
  text: doubleToString,
  doubleToLongBits: (value: number): bigint => new BigInt64Array(Float64Array.of(value).buffer)[0],
  longBitsToDouble: (bits: bigint): number => new Float64Array(BigInt64Array.of(bits).buffer)[0],
};

export const FloatCompanion = { parseFloat };
export const ShortCompanion = { parseShort };
export const ByteCompanion = { parseByte };
export const BooleanCompanion = { parseBoolean: (text: string | null): boolean => text?.toLowerCase() === "true" };

/** A Number such as a BigDecimal, which converts itself. */
interface BigNumber {
  doubleValue(): number;
  longValue(): bigint;
}

const isBig = (self: unknown): self is BigNumber => typeof (self as Partial<BigNumber>).longValue === "function";

const doubleValue = (self: unknown): number =>
  typeof self === "bigint" ? Number(self) : isBig(self) ? self.doubleValue() : unbox(self);

const longValue = (self: unknown): bigint =>
  typeof self === "bigint" ? self : isBig(self) ? self.longValue() : doubleToLong(unbox(self));

export const numberMembers = {
  doubleValue,
  floatValue: (self: unknown): number => Math.fround(doubleValue(self)),
  intValue: (self: unknown): number =>
    typeof self === "bigint" || isBig(self) ? Number(BigInt.asIntN(32, longValue(self))) : doubleToInt(unbox(self)),
  longValue,
};

export const integerMembers = { construct: IntegerCompanion.valueOf, compareTo: compareNatively };

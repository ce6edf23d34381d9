/** Bits, other bases, whole division, and arithmetic that gives null instead of wrapping. */

import { SparkIllegalArgumentException } from "../errors/exceptions.ts";
import { cast } from "../expressions/cast.ts";
import { ByteType, type DataType, IntegerType, isIntegral, LongType, StringType } from "../types/data-type.ts";
import { arithmetic, numericOperands } from "./arithmetic.ts";
import {
  ArgumentMismatch,
  type Binder,
  cellwise,
  coerce,
  expectArguments,
  type Family,
  type FunctionDefinition,
  infix,
  rowwise,
} from "./definition.ts";
import { define, passOn, spelled } from "./signature.ts";

type Whole = number | bigint;

const WIDTHS: Record<string, number> = { byte: 8, short: 16, integer: 32, long: 64 };
const cellOf = (value: bigint, type: DataType): Whole => (type === LongType ? value : Number(value));
export const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

function shift(
  name: string,
  doc: string,
  compute: (value: bigint, by: bigint, width: number) => bigint,
): FunctionDefinition {
  const bind: Binder = (args) => {
    const type = args[0]?.dataType === LongType ? LongType : IntegerType;
    const width = WIDTHS[type.kind];
    return cellwise(coerce(args, [type, IntegerType]), type, (value: Whole, by: number) =>
      cellOf(BigInt.asIntN(width, compute(BigInt(value), BigInt(by & (width - 1)), width)), type),
    );
  };
  return define(doc, "e: Column, numBits: Int", bind, spelled(name));
}

/** A function of a whole number's own type and perhaps more arguments. */
const ofBits =
  (
    more: DataType[],
    result: DataType | undefined,
    compute: (value: bigint, width: number, position: number) => bigint,
  ): Binder =>
  (args) => {
    expectArguments(args, more.length + 1);
    const type = args[0].dataType;
    if (!isIntegral(type)) throw new ArgumentMismatch("a whole number");
    return cellwise(coerce(args, [type, ...more]), result ?? type, (value: Whole, position: number) =>
      cellOf(compute(BigInt(value), WIDTHS[type.kind], position), result ?? type),
    );
  };

function bitAt(value: bigint, width: number, position: number): bigint {
  if (position < 0 || position >= width)
    throw new SparkIllegalArgumentException(`There is no bit ${position} in a number of ${width} bits`);
  return (value >> BigInt(position)) & 1n;
}

/** Reads as many digits as it can into 64 unsigned bits. A negative base for the result makes it signed. */
function changeBase(text: string, from: number, to: number): string | null {
  const digits = text.trim();
  if (!digits || [from, Math.abs(to)].some((base) => base < 2 || base > 36)) return null;
  const negative = digits[0] === "-";
  let value = 0n;
  for (const character of digits.slice(Number(negative))) {
    const digit = Number.parseInt(character, from);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(from) + BigInt(digit);
  }
  if (value !== unsigned(value)) value = unsigned(-1n);
  if (negative) value = value >= 2n ** 63n ? -1n : -value;
  return (to > 0 ? unsigned(value) : BigInt.asIntN(64, value)).toString(Math.abs(to)).toUpperCase();
}

const bindPositiveRemainder: Binder = (args) => {
  expectArguments(args, 2);
  const operands = numericOperands(args);
  // Bigints take the same operators as numbers.
  const compute = (a: number, b: number): number | null =>
    Number(b) === 0 ? null : a % b < 0 ? ((a % b) + b) % b : a % b;
  return cellwise(operands, operands[0].dataType, compute, true);
};

const bindQuotient: Binder = (args) => {
  expectArguments(args, 2);
  const operands = numericOperands(args);
  const type = operands[0].dataType;
  if (!isIntegral(type) && type.kind !== "decimal") throw new ArgumentMismatch("whole numbers or decimals");
  return cellwise(operands, LongType, (a: Whole, b: Whole) => (Number(b) === 0 ? null : BigInt(a) / BigInt(b)), true);
};

function attempt(operator: string, doc: string, compute: (a: bigint, b: bigint) => bigint): FunctionDefinition {
  return define(`The ${doc}, or null if it overflows.`, "left: Column, right: Column", (args) => {
    const plain = arithmetic[operator].bind(args);
    const type = plain.dataType;
    if (!isIntegral(type)) return { ...plain, nullable: true, text: undefined };
    return cellwise(
      args.map((arg) => cast(arg, type)),
      type,
      (a: Whole, b: Whole) => {
        const exact = compute(BigInt(a), BigInt(b));
        return BigInt.asIntN(WIDTHS[type.kind], exact) === exact ? cellOf(exact, type) : null;
      },
      true,
    );
  });
}

const bindPositive: Binder = (args) => {
  expectArguments(args, 1);
  return passOn(numericOperands(args)[0]);
};

const shiftleft = shift("shiftleft", "The bits moved left.", (value, by) => value << by);
const shiftright = shift("shiftright", "The bits moved right, keeping the sign.", (value, by) => value >> by);
const shiftrightunsigned = shift(
  "shiftrightunsigned",
  "The bits moved right, filling with zeros.",
  (value, by, width) => BigInt.asUintN(width, value) >> by,
);
const bitwise_not = define(
  "Every bit flipped.",
  "e: Column",
  ofBits([], undefined, (value) => ~value),
  ([value]) => `~${value}`,
);
const bit_get = define(
  "The bit at a position, counted from the right.",
  "e: Column, pos: Column",
  ofBits([IntegerType], ByteType, bitAt),
);

export const integers: Family = {
  shiftleft,
  shiftLeft: shiftleft,
  shiftright,
  shiftRight: shiftright,
  shiftrightunsigned,
  shiftRightUnsigned: shiftrightunsigned,
  bitwise_not: { ...bitwise_not, aliases: ["~"] },
  bitwiseNOT: bitwise_not,
  bit_count: define(
    "The number of bits set, of 64.",
    "e: Column",
    ofBits([], IntegerType, (value) => BigInt(unsigned(value).toString(2).replaceAll("0", "").length)),
  ),
  bit_get,
  getbit: bit_get,
  bin: define(
    "The number in base 2.",
    "e: Column | columnName: Name",
    rowwise([LongType], StringType, (value: bigint) => unsigned(value).toString(2)),
  ),
  conv: define(
    "A number's digits changed from one base to another.",
    "num: Column, fromBase: Int, toBase: Int",
    rowwise([StringType, IntegerType, IntegerType], StringType, changeBase, true),
  ),
  pmod: define("The remainder, made positive.", "dividend: Column, divisor: Column", bindPositiveRemainder),
  mod: { ...arithmetic["%"], text: undefined },
  div: define("The quotient without its fraction.", undefined, bindQuotient, infix("div")),
  negative: { ...arithmetic.negate, text: undefined },
  positive: define("The number itself.", "e: Column", bindPositive, ([value]) => `(+ ${value})`),
  try_add: attempt("+", "sum", (a, b) => a + b),
  try_subtract: attempt("-", "difference", (a, b) => a - b),
  try_multiply: attempt("*", "product", (a, b) => a * b),
  try_divide: define(
    "The quotient, or null for a zero divisor.",
    "dividend: Column, divisor: Column",
    arithmetic["/"].bind,
  ),
};

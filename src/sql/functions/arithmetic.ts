/** Arithmetic and bitwise operators. Whole numbers wrap, and a zero divisor gives null. */

import { bothValid, LongColumn, NumberColumn } from "../columns/column.ts";
import { mapNumbers } from "../columns/map.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { toFloats, wrapWholes } from "../expressions/numeric-casts.ts";
import {
  type DataType,
  DateType,
  DecimalType,
  DoubleType,
  isIntegral,
  isNumeric,
  NullType,
  StringType,
  type TypeKind,
} from "../types/data-type.ts";
import { combineDoubles, combineInts, combineLongs, nonZero, type Operator } from "./arithmetic-kernels.ts";
import { operateOnDecimals } from "./decimal-arithmetic.ts";
import {
  ArgumentMismatch,
  anyNullable,
  type Binder,
  cellwise,
  coerceToWidest,
  columnwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
  infix,
} from "./definition.ts";
import { operateOnTimes } from "./intervals.ts";
import { pairwise } from "./operands.ts";

/** Brings an exact result back into a type that is narrower than a double. */
const WRAPPERS: Partial<Record<TypeKind, (value: number) => number>> = {
  byte: (value) => (value << 24) >> 24,
  short: (value) => (value << 16) >> 16,
  integer: (value) => value | 0,
  float: Math.fround,
};

function combineNumbers(
  operator: Operator,
  type: DataType,
  a: Float64Array,
  b: Float64Array,
  length: number,
): Float64Array {
  const values = (isIntegral(type) ? combineInts : combineDoubles)(operator, a, b, length);
  if (type.kind === "float") return toFloats(values);
  return type.kind === "byte" || type.kind === "short" ? wrapWholes(values, type) : values;
}

/** The arguments in their widest numeric type; text is read as doubles. */
export function numericOperands(args: readonly Bound[]): Bound[] {
  const untyped = args.every((arg) => arg.dataType === NullType);
  const numbers = args.map((arg) => (untyped || arg.dataType === StringType ? cast(arg, DoubleType) : arg));
  if (!numbers.every(({ dataType }) => isNumeric(dataType) || dataType === NullType))
    throw new ArgumentMismatch("numbers");
  return coerceToWidest(numbers);
}

function operate(operator: Operator, operands: readonly Bound[], type: DataType): Computation {
  const divides = operator === "/" || operator === "%";
  type Operand = NumberColumn | LongColumn;
  const compute = (left: Operand, right: Operand, length: number): Operand => {
    const valid = bothValid(bothValid(left.valid, right.valid), divides ? nonZero(right.values, length) : null);
    if (left instanceof LongColumn)
      return new LongColumn(combineLongs(operator, left.values, right.values as BigInt64Array, length), valid);
    return new NumberColumn(combineNumbers(operator, type, left.values, right.values as Float64Array, length), valid);
  };
  return pairwise(operands, type, compute, divides || anyNullable(operands));
}

/** A date plus or minus a number of days. */
function shiftDate(operator: "+" | "-", args: readonly Bound[]): Computation | undefined {
  const [date, days] = operator === "+" && args[1].dataType === DateType ? [args[1], args[0]] : args;
  if (date.dataType !== DateType || !isIntegral(days.dataType) || days.dataType.kind === "long") return undefined;
  const text = `${operator === "+" ? "date_add" : "date_sub"}(${date.text}, ${days.text})`;
  return { ...operate(operator, [date, days], DateType), text };
}

function binary(operator: Operator, doc: string): FunctionDefinition {
  const bind: Binder = (args) => {
    expectArguments(args, 2);
    const shifted =
      operator === "+" || operator === "-" ? (operateOnTimes(operator, args) ?? shiftDate(operator, args)) : undefined;
    if (shifted) return shifted;
    const operands = numericOperands(args);
    if (operands[0].dataType instanceof DecimalType) return operateOnDecimals(operator, args, operands[0].dataType);
    const type = operator === "/" ? DoubleType : operands[0].dataType;
    if ("&|^".includes(operator) && !isIntegral(type)) throw new ArgumentMismatch("whole numbers");
    return operate(
      operator,
      operands.map((operand) => cast(operand, type)),
      type,
    );
  };
  return { doc, text: infix(operator), bind };
}

/** The binder of a function whose result has the type of its one argument. */
function unary(onNumber: (value: number) => number, onLong: (value: bigint) => bigint): Binder {
  return (args) => {
    expectArguments(args, 1);
    const operands = numericOperands(args);
    const type = operands[0].dataType;
    if (type.kind === "long" || type.kind === "decimal") return cellwise(operands, type, onLong);
    const wrap = WRAPPERS[type.kind];
    const compute = wrap ? (value: number): number => wrap(onNumber(value)) : onNumber;
    return columnwise(operands, type, (column: NumberColumn) => mapNumbers(column, compute));
  };
}

export const arithmetic: Family = {
  "+": binary("+", "The sum."),
  "-": binary("-", "The difference."),
  "*": binary("*", "The product."),
  "/": binary("/", "The quotient, as a double."),
  "%": binary("%", "The remainder, with the sign of the dividend."),
  "&": binary("&", "The bits set in both."),
  "|": binary("|", "The bits set in either."),
  "^": binary("^", "The bits set in exactly one."),
  negate: {
    doc: "The number with its sign changed.",
    api: ["e: Column"],
    text: ([value]) => `(- ${value})`,
    bind: unary(
      (value) => -value,
      (value) => -value,
    ),
  },
  abs: {
    doc: "The number without its sign.",
    api: ["e: Column"],
    bind: unary(Math.abs, (value) => (value < 0n ? -value : value)),
  },
};

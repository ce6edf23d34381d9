/** Comparisons. NaN equals itself and is above every other number. */

import { columnOf } from "../columns/build.ts";
import { BooleanColumn, bothValid, type Cell, type ColumnData } from "../columns/column.ts";
import { andFlags, notFlags, orFlags } from "../columns/flags.ts";
import { compareCells, isOrderable } from "../columns/ordering.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { comparisonType } from "../types/coercion.ts";
import { BooleanType, type DataType, isNumeric } from "../types/data-type.ts";
import { type Comparison, compareOperands } from "./comparison-kernels.ts";
import {
  ArgumentMismatch,
  anyNullable,
  coerceToWidest,
  columnwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
  infix,
} from "./definition.ts";
import { membershipTest } from "./membership.ts";
import { pairwise } from "./operands.ts";

/** A boolean may equal a number, as 0 or 1, though it is never less than one. */
function equalityType(left: DataType, right: DataType): DataType | undefined {
  if (left === BooleanType && isNumeric(right)) return right;
  return right === BooleanType && isNumeric(left) ? left : comparisonType(left, right);
}

export function comparableOperands(args: readonly Bound[], commonType = equalityType): Bound[] {
  expectArguments(args, 2);
  const type = commonType(args[0].dataType, args[1].dataType);
  if (!type || !isOrderable(type)) throw new ArgumentMismatch("two values that can be compared");
  return args.map((arg) => cast(arg, type));
}

function compare(comparison: Comparison, operands: readonly Bound[]): Computation {
  const compute = (left: ColumnData, right: ColumnData, length: number): ColumnData =>
    new BooleanColumn(compareOperands(comparison, left, right, length), bothValid(left.valid, right.valid));
  return pairwise(operands, BooleanType, compute);
}

function inequality(operator: Comparison, doc: string): FunctionDefinition {
  return { doc, text: infix(operator), bind: (args) => compare(operator, comparableOperands(args, comparisonType)) };
}

function bindEquals(args: readonly Bound[]): Computation {
  const computation = compare("=", comparableOperands(args));
  // Spark names `flag = 1` and `flag = 0` after the flag alone.
  const flag = args.find((arg) => arg.dataType === BooleanType);
  const bit = Number(args.find((arg) => isNumeric(arg.dataType))?.constant ?? NaN);
  return flag && (bit === 0 || bit === 1)
    ? { ...computation, text: bit ? flag.text : `(NOT ${flag.text})` }
    : computation;
}

function equalOrBothNull(left: ColumnData, right: ColumnData, length: number): BooleanColumn {
  const equal = compareOperands("=", left, right, length);
  const valid = bothValid(left.valid, right.valid);
  const equalValues = valid ? andFlags(equal, valid) : equal;
  if (!left.valid || !right.valid) return new BooleanColumn(equalValues);
  return new BooleanColumn(orFlags(equalValues, notFlags(orFlags(left.valid, right.valid))));
}

function isAmong(value: Cell, candidates: readonly Cell[]): boolean | null {
  if (value === null) return null;
  return (
    candidates.some((candidate) => compareCells(value, candidate) === 0) || (candidates.includes(null) ? null : false)
  );
}

function bindIn(args: readonly Bound[]): Computation {
  expectArguments(args, 1, Infinity);
  const operands = coerceToWidest(args);
  const [value, ...list] = operands;
  if (!isOrderable(value.dataType)) throw new ArgumentMismatch("values that can be compared");
  const constants = list.map((item) => item.constant);
  if (constants.every((cell) => cell !== undefined)) {
    const test = membershipTest(constants.filter((cell) => cell !== null));
    const hasNull = constants.includes(null);
    const compute = (column: ColumnData): ColumnData => {
      const found = test(column);
      return new BooleanColumn(found, bothValid(column.valid, hasNull ? found : null));
    };
    return columnwise([value], BooleanType, compute, anyNullable(operands));
  }
  return columnwise(operands, BooleanType, (values: ColumnData, ...columns: ColumnData[]) => {
    const answer = (_: unknown, row: number): Cell =>
      isAmong(
        values.get(row),
        columns.map((column) => column.get(row)),
      );
    return columnOf(BooleanType, Array.from({ length: values.length }, answer));
  });
}

export const comparison: Family = {
  "=": {
    doc: "Whether the two are equal.",
    aliases: ["=="],
    text: infix("="),
    bind: bindEquals,
  },
  "<": inequality("<", "Whether the first is less."),
  "<=": inequality("<=", "Whether the first is less or equal."),
  ">": inequality(">", "Whether the first is greater."),
  ">=": inequality(">=", "Whether the first is greater or equal."),
  "<=>": {
    doc: "Whether the two are equal or both null.",
    text: infix("<=>"),
    bind: (args) => pairwise(comparableOperands(args), BooleanType, equalOrBothNull, false),
  },
  in: {
    doc: "Whether the first value is among the others.",
    text: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
    bind: bindIn,
  },
};

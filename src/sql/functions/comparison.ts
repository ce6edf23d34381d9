/** Comparisons. NaN equals itself and is above every other number. */

import { columnOf } from "../columns/build.ts";
import { BooleanColumn, bothValid, type Cell, type ColumnData, NumberColumn } from "../columns/column.ts";
import { compareCells, compareNumbers, isOrderable } from "../columns/ordering.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { comparisonType } from "../types/coercion.ts";
import { BooleanType, type DataType, isNumeric, StringType } from "../types/data-type.ts";
import {
  ArgumentMismatch,
  cellwise,
  coerceToWidest,
  columnwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
  infix,
} from "./definition.ts";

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

/** The answers when the left side is less, equal and greater. */
type Outcomes = readonly [0 | 1, 0 | 1, 0 | 1];

function compareColumns(left: ColumnData, right: ColumnData, outcomes: Outcomes): Uint8Array {
  const out = new Uint8Array(left.length);
  if (left instanceof NumberColumn && right instanceof NumberColumn) {
    const [a, b] = [left.values, right.values];
    for (let i = 0; i < out.length; i++) out[i] = outcomes[compareNumbers(a[i], b[i]) + 1];
  } else for (let i = 0; i < out.length; i++) out[i] = outcomes[Math.sign(compareCells(left.get(i), right.get(i))) + 1];
  return out;
}

function compare(operands: readonly Bound[], outcomes: Outcomes): Computation {
  if (operands[0].dataType === StringType)
    return cellwise(operands, BooleanType, (a: Cell, b: Cell) => outcomes[Math.sign(compareCells(a, b)) + 1] === 1);
  return columnwise(
    operands,
    BooleanType,
    (left: ColumnData, right: ColumnData) =>
      new BooleanColumn(compareColumns(left, right, outcomes), bothValid(left.valid, right.valid)),
  );
}

function inequality(operator: string, outcomes: Outcomes, doc: string): FunctionDefinition {
  return { doc, text: infix(operator), bind: (args) => compare(comparableOperands(args, comparisonType), outcomes) };
}

function bindEquals(args: readonly Bound[]): Computation {
  const computation = compare(comparableOperands(args), [0, 1, 0]);
  // Spark names `flag = 1` and `flag = 0` after the flag alone.
  const flag = args.find((arg) => arg.dataType === BooleanType);
  const bit = Number(args.find((arg) => isNumeric(arg.dataType))?.constant ?? NaN);
  return flag && (bit === 0 || bit === 1)
    ? { ...computation, text: bit ? flag.text : `(NOT ${flag.text})` }
    : computation;
}

function equalOrBothNull(left: ColumnData, right: ColumnData): BooleanColumn {
  const out = compareColumns(left, right, [0, 1, 0]);
  for (let i = 0; i < out.length; i++)
    if (left.isNull(i) || right.isNull(i)) out[i] = Number(left.isNull(i) === right.isNull(i));
  return new BooleanColumn(out);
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
  if (constants.every((cell) => cell !== undefined))
    return cellwise(
      [value],
      BooleanType,
      (cell: Cell) => isAmong(cell, constants),
      operands.some((arg) => arg.nullable),
    );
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
  "<": inequality("<", [1, 0, 0], "Whether the first is less."),
  "<=": inequality("<=", [1, 1, 0], "Whether the first is less or equal."),
  ">": inequality(">", [0, 0, 1], "Whether the first is greater."),
  ">=": inequality(">=", [0, 1, 1], "Whether the first is greater or equal."),
  "<=>": {
    doc: "Whether the two are equal or both null.",
    text: infix("<=>"),
    bind: (args) => columnwise(comparableOperands(args), BooleanType, equalOrBothNull, false),
  },
  in: {
    doc: "Whether the first value is among the others.",
    text: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
    bind: bindIn,
  },
};

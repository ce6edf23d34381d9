/** Short forms of choosing among values, mostly where one is null. */
import type { Cell } from "../columns/column.ts";
import { compareCells, isOrderable } from "../columns/ordering.ts";
import { type Bound, type Computation, constant } from "../expressions/bound.ts";
import { DoubleType, FloatType, NullType, StringType } from "../types/data-type.ts";
import { comparison } from "./comparison.ts";
import { conditional } from "./conditional.ts";
import {
  ArgumentMismatch,
  type Binder,
  coerce,
  coerceToWidest,
  expectArguments,
  type Family,
  type FunctionDefinition,
} from "./definition.ts";
import { logic } from "./logic.ts";
import { applied, define, withNulls } from "./signature.ts";

const PAIR = "col1: Column, col2: Column";

const taking =
  (count: number, bind: (...args: Bound[]) => Computation): Binder =>
  (args) => {
    expectArguments(args, count);
    return bind(...args);
  };

const choose = (...args: Bound[]): Computation => conditional.when.bind(args);

/** The greatest cell that is not null, or with a sign of -1 the least. */
export const extremeOf = (cells: readonly Cell[], sign: number): Cell =>
  cells.reduce<Cell>(
    (best, cell) => (cell !== null && (best === null || sign * compareCells(cell, best) > 0) ? cell : best),
    null,
  );

function extreme(doc: string, sign: number): FunctionDefinition {
  return define(doc, "exprs: Column* | columnName: Name, columnNames: Name*", (args) => {
    expectArguments(args, 2, Infinity);
    const values = coerceToWidest(args);
    const type = values[0].dataType;
    const mixesText = type === StringType && args.some(({ dataType }) => dataType !== type && dataType !== NullType);
    if (mixesText || !isOrderable(type)) throw new ArgumentMismatch("values of one type that can be compared");
    return withNulls(
      values,
      type,
      (...cells: Cell[]) => extremeOf(cells, sign),
      values.every((value) => value.nullable),
    );
  });
}

const bindNanvl: Binder = (args) => {
  const type = args.every(({ dataType }, i) => dataType === FloatType || (i > 0 && dataType === NullType))
    ? FloatType
    : DoubleType;
  return withNulls(coerce(args, [type, type]), type, (value: Cell, other: Cell) =>
    Number.isNaN(value) ? other : value,
  );
};

const nvl = define(
  "The first value, or the second if that is null.",
  PAIR,
  taking(2, (...args) => conditional.coalesce.bind(args)),
);

export const fallbacks: Family = {
  greatest: extreme("The greatest value that is not null.", 1),
  least: extreme("The least value that is not null.", -1),
  if: define(
    "The second value if the condition holds, or else the third.",
    undefined,
    taking(3, choose),
    (args) => `(IF(${args.join(", ")}))`,
  ),
  nvl,
  ifnull: nvl,
  nvl2: define(
    "The second value, or the third if the first is null.",
    `${PAIR}, col3: Column`,
    taking(3, (tested, present, absent) => choose(applied(logic.isnotnull, tested), present, absent)),
  ),
  nullif: define(
    "The first value, or null if it equals the second.",
    PAIR,
    taking(2, (value, other) =>
      choose(applied(comparison["="], value, other), constant(null, value.dataType, "NULL"), value),
    ),
  ),
  nanvl: define("The first number, or the second if that is NaN.", PAIR, bindNanvl),
  equal_null: define("Whether the two are equal or both null.", PAIR, comparison["<=>"].bind),
};

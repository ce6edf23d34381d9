/** Aggregates that choose one row's value: the least, the greatest, the first, the last. */

import { columnOf } from "../columns/build.ts";
import { type ColumnData, NumberColumn } from "../columns/column.ts";
import { columnOrder, compareNumbers, isOrderable, type RowOrder } from "../columns/ordering.ts";
import type { Bound } from "../expressions/bound.ts";
import { ArgumentMismatch, coerce, expectArguments, type Family } from "../functions/definition.ts";
import { BooleanType } from "../types/data-type.ts";
import { type AggregateBinder, aggregateFunction, constantArgument, type States, strategyFor } from "./definition.ts";
import { ONE_COLUMN } from "./totals.ts";

const NONE = -1;

/** Keeps a row for each slot; a later row takes its place if `replaces` says so. */
function chosenRows(column: ColumnData, slots: number, replaces: (row: number, held: number) => boolean): States {
  const rows = new Int32Array(slots).fill(NONE);
  const add = (slot: number, row: number): void => {
    if (row !== NONE && (rows[slot] === NONE || replaces(row, rows[slot]))) rows[slot] = row;
  };
  return {
    add,
    merge: (slot, from) => add(slot, rows[from]),
    result: (slot) => (rows[slot] === NONE ? null : column.get(rows[slot])),
  };
}

/** The best number so far in each slot: the greatest if `sign` is 1, the least if it is -1. */
interface Leaders {
  readonly best: Float64Array;
  readonly seen: Uint8Array;
  readonly sign: number;
}

function offer({ best, seen, sign }: Leaders, slot: number, value: number): void {
  if (seen[slot] && sign * compareNumbers(value, best[slot]) <= 0) return;
  best[slot] = value;
  seen[slot] = 1;
}

function offerAll(leaders: Leaders, slots: Int32Array, { values, valid }: NumberColumn): void {
  const { best, seen, sign } = leaders;
  for (let row = 0; row < slots.length; row++) {
    const slot = slots[row];
    // Most rows fall plainly short of the best.
    if (seen[slot] && sign * values[row] < sign * best[slot]) continue;
    if (valid === null || valid[row]) offer(leaders, slot, values[row]);
  }
}

function extremeNumbers({ values, valid }: NumberColumn, slots: number, sign: number): States {
  const [best, seen] = [new Float64Array(slots), new Uint8Array(slots)];
  const leaders = { best, seen, sign };
  return {
    add(slot, row) {
      if (valid === null || valid[row]) offer(leaders, slot, values[row]);
    },
    addBatch: (slotOfRow, [batch]) => offerAll(leaders, slotOfRow, batch as NumberColumn),
    merge(slot, from) {
      if (seen[from]) offer(leaders, slot, best[from]);
    },
    result: (slot) => (seen[slot] ? best[slot] : null),
  };
}

/** The first argument's value where the last is greatest (`sign` 1) or least (-1). */
const extreme =
  (sign: number, arity: number): AggregateBinder =>
  (inputs) => {
    expectArguments(inputs, arity);
    if (!isOrderable(inputs[arity - 1].dataType)) throw new ArgumentMismatch("values that have an order");
    const start = (columns: readonly ColumnData[], slots: number): States => {
      const key = columns[arity - 1];
      if (arity === 1 && key instanceof NumberColumn) return extremeNumbers(key, slots, sign);
      const order: RowOrder = columnOrder(key, sign > 0, true);
      return skippingNulls(
        [key],
        chosenRows(columns[0], slots, (row, held) => order(row, held) >= 0),
      );
    };
    const strategy = strategyFor(...inputs.map((input) => input.dataType));
    const { dataType } = inputs[0];
    const takesBatches = arity === 1 && columnOf(dataType, []) instanceof NumberColumn;
    return { dataType, nullable: true, inputs, strategy, takesBatches, start };
  };

const byPosition =
  (last: boolean): AggregateBinder =>
  (args) => {
    expectArguments(args, 1, 2);
    const ignoresNulls = args.length > 1 && constantArgument(args[1], BooleanType, "ignoreNulls");
    const { dataType } = args[0];
    return {
      dataType,
      nullable: true,
      inputs: [args[0]],
      strategy: strategyFor(dataType),
      start: (columns, slots) =>
        skippingNulls(
          ignoresNulls ? columns : [],
          chosenRows(columns[0], slots, () => last),
        ),
    };
  };

const ofBooleans = (sign: number) => (args: readonly Bound[]) => extreme(sign, 1)(coerce(args, [BooleanType]));

const POSITION_API = [...ONE_COLUMN, "e: Column, ignoreNulls: Boolean", "columnName: Name, ignoreNulls: Boolean"];
const VALUE_API = ["e: Column", "e: Column, ignoreNulls: Column"];

/** A column's name leaves out `ignoreNulls`, but the text of a call to `first_value` or `last_value` keeps it. */
function positional(name: string, doc: string, api: string[], last: boolean): Family {
  const short = ([value]: readonly string[]): string => `${name}(${value})`;
  const aggregate: AggregateBinder = (args) => ({ ...byPosition(last)(args), text: short([args[0].text]) });
  const text = /^(first|last)_value$/.test(name) ? undefined : short;
  return { [name]: aggregateFunction({ doc, api, text, aggregate }) };
}

const allTrue = aggregateFunction({
  doc: "Whether every value is true.",
  api: ["e: Column"],
  aggregate: ofBooleans(-1),
});
const anyTrue = aggregateFunction({ doc: "Whether any value is true.", api: ["e: Column"], aggregate: ofBooleans(1) });

export const choices: Family = {
  min: aggregateFunction({ doc: "The least value.", api: ONE_COLUMN, aggregate: extreme(-1, 1) }),
  max: aggregateFunction({ doc: "The greatest value.", api: ONE_COLUMN, aggregate: extreme(1, 1) }),
  min_by: aggregateFunction({
    doc: "The value in the row where `ord` is least.",
    api: ["e: Column, ord: Column"],
    aggregate: extreme(-1, 2),
  }),
  max_by: aggregateFunction({
    doc: "The value in the row where `ord` is greatest.",
    api: ["e: Column, ord: Column"],
    aggregate: extreme(1, 2),
  }),
  ...positional("first", "The first value, or the first that is not null.", POSITION_API, false),
  ...positional("last", "The last value, or the last that is not null.", POSITION_API, true),
  ...positional("first_value", "The same as `first`.", VALUE_API, false),
  ...positional("last_value", "The same as `last`.", VALUE_API, true),
  ...positional("any_value", "One of the values.", VALUE_API, false),
  bool_and: allTrue,
  every: allTrue,
  bool_or: anyTrue,
  some: anyTrue,
  any: anyTrue,
};

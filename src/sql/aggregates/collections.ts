/** Aggregates that need all of a group's values at once: lists, sets and the mode. */

import { FlatTable } from "../../scala/collection/stores/flat-table.ts";
import { listEntries } from "../../scala/collection/stores/store.ts";
import { cellKey } from "../columns/cell-key.ts";
import type { Cell } from "../columns/column.ts";
import { openHashOrder } from "../columns/open-hash-order.ts";
import { isOrderable } from "../columns/ordering.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import { ArgumentMismatch, expectArguments, type Family } from "../functions/definition.ts";
import { ArrayType, DoubleType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { buffered } from "./buffers.ts";
import { aggregateFunction } from "./definition.ts";
import { JvmKey, javaHash } from "./jvm-keys.ts";
import { eachValue, folding } from "./states.ts";
import { ONE_COLUMN } from "./totals.ts";

function list(inputs: readonly Bound[]): Aggregation {
  expectArguments(inputs, 1);
  const dataType = new ArrayType(inputs[0].dataType, false);
  return folding<Cell[]>(
    { dataType, nullable: false, inputs, ...buffered(dataType) },
    {
      zero: () => [],
      add: ([column]) => eachValue(column, (items, value) => items.push(value)),
      merge: ([lists]) =>
        eachValue(lists, (items, others: Cell[]) => {
          for (const other of others) items.push(other);
        }),
      partial: (items) => [items],
      result: (items) => items.slice(),
    },
  );
}

/** A group's different values by their `cellKey`, in the order that they came. */
type Distinct<Key> = Map<Cell, Key>;

function hashSetOrder(keys: Iterable<JvmKey>): JvmKey[] {
  const table = new FlatTable<JvmKey>();
  for (const key of keys) table.with(key);
  return listEntries(table, (key) => key);
}

/** A partial state is put in a table twice, before and after the shuffle, and each time collisions may reorder it. */
function set(inputs: readonly Bound[]): Aggregation {
  expectArguments(inputs, 1);
  const [{ dataType: element }] = inputs;
  if (!isOrderable(element)) throw new ArgumentMismatch("values that hold no map");
  const dataType = new ArrayType(element, false);
  const keyOf = (cell: Cell): JvmKey => new JvmKey(cell, javaHash(cell, element));
  const include = (held: Distinct<JvmKey>, cell: Cell): void => {
    const name = cellKey(cell);
    if (!held.has(name)) held.set(name, keyOf(cell));
  };
  const result = (held: Distinct<JvmKey>): Cell => hashSetOrder(held.values()).map((key) => key.cell);
  return folding<Distinct<JvmKey>>(
    { dataType, nullable: false, inputs, ...buffered(dataType) },
    {
      zero: () => new Map(),
      add: ([column]) => eachValue(column, include),
      merge: ([sets]) =>
        eachValue(sets, (held, cells: Cell[]) => {
          for (const { cell } of hashSetOrder(cells.map(keyOf))) include(held, cell);
        }),
      partial: (held) => [result(held)],
      result,
    },
  );
}

type Tally = [value: Cell, count: number];

/** Of equally frequent values, the first in Spark's map wins. Its partial state too is put in a table twice. */
function mode(inputs: readonly Bound[]): Aggregation {
  expectArguments(inputs, 1);
  const [{ dataType }] = inputs;
  const tallyType = new StructType([new StructField("value", dataType), new StructField("count", DoubleType)]);
  const mapOrder = (tallies: Iterable<Tally>): Tally[] =>
    openHashOrder(tallies, ([value]) => javaHash(value, dataType));
  const count = (held: Distinct<Tally>, value: Cell, times = 1): void => {
    const name = cellKey(value);
    const tally = held.get(name);
    if (tally) tally[1] += times;
    else held.set(name, [value, times]);
  };
  return folding<Distinct<Tally>>(
    { dataType, nullable: true, inputs, ...buffered(new ArrayType(tallyType)) },
    {
      zero: () => new Map(),
      add: ([column]) => eachValue(column, count),
      merge: ([lists]) =>
        eachValue(lists, (held, tallies: Tally[]) => {
          for (const [value, times] of mapOrder(tallies)) count(held, value, times);
        }),
      partial: (held) => [mapOrder(held.values())],
      result: (held) => mapOrder(held.values()).reduce((best, next) => (next[1] > best[1] ? next : best), [null, 0])[0],
    },
  );
}

export const collecting: Family = {
  collect_list: aggregateFunction({
    doc: "The values that are not null, as an array.",
    api: ONE_COLUMN,
    aggregate: list,
  }),
  array_agg: aggregateFunction({
    doc: "The same as `collect_list`.",
    api: ["e: Column"],
    text: ([value]) => `collect_list(${value})`,
    aggregate: list,
  }),
  collect_set: aggregateFunction({ doc: "The different values, as an array.", api: ONE_COLUMN, aggregate: set }),
  mode: aggregateFunction({ doc: "The most frequent value.", api: ["e: Column"], aggregate: mode }),
};

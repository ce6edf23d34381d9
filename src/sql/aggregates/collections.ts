/** Aggregates that need all of a group's values at once: lists, sets and the mode. */

import { FlatTable } from "../../scala/collection/stores/flat-table.ts";
import { listEntries } from "../../scala/collection/stores/store.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import { isOrderable } from "../columns/ordering.ts";
import type { Bound } from "../expressions/bound.ts";
import { ArgumentMismatch, expectArguments, type Family } from "../functions/definition.ts";
import { openHashOrder } from "../hashing/open-hash-order.ts";
import { ArrayType, type DataType } from "../types/data-type.ts";
import { type Aggregation, aggregateFunction } from "./definition.ts";
import { type JvmKey, keysOf } from "./jvm-keys.ts";
import { ONE_COLUMN } from "./totals.ts";

/** A group's rows that hold no null, with a list for each partial state that was merged into it. */
export type Parts = readonly (readonly number[])[];

/** An aggregation whose state is only its rows; `prepare` gives the function that finishes a group. */
export function overRows(
  inputs: readonly Bound[],
  dataType: DataType,
  nullable: boolean,
  prepare: (...columns: ColumnData[]) => (parts: Parts, merged: boolean) => Cell,
): Aggregation {
  const start: Aggregation["start"] = (columns, slots) => {
    const finish = prepare(...columns);
    const held = new Array<number[][] | undefined>(slots);
    const merged = new Uint8Array(slots);
    return skippingNulls(columns, {
      add(slot, row) {
        held[slot] ??= [[]];
        held[slot][held[slot].length - 1].push(row);
      },
      merge(slot, from) {
        held[slot] ??= [];
        merged[slot] = 1;
        for (const part of held[from] ?? []) held[slot].push(part);
      },
      result: (slot) => finish(held[slot] ?? [], merged[slot] === 1),
    });
  };
  return { dataType, nullable, inputs, strategy: "objectHash", start };
}

function list(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1);
  const type = new ArrayType(args[0].dataType, false);
  return overRows(args, type, false, (column) => (parts) => parts.flat().map((row) => column.get(row)));
}

function hashSetOrder(keys: readonly JvmKey[]): JvmKey[] {
  const table = new FlatTable<JvmKey>();
  for (const key of keys) table.with(key);
  return listEntries(table, (key) => key);
}

/** A partial state is put in a table twice, before and after the shuffle, and each time collisions may reorder it. */
function set(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1);
  const [{ dataType }] = args;
  if (!isOrderable(dataType)) throw new ArgumentMismatch("values that hold no map");
  return overRows(args, new ArrayType(dataType, false), false, (column) => {
    const keyOf = keysOf(dataType);
    const shuffled = (rows: readonly number[]): JvmKey[] =>
      hashSetOrder(hashSetOrder(rows.map((row) => keyOf(column, row))));
    return (parts, merged) =>
      hashSetOrder(merged ? parts.flatMap(shuffled) : parts.flat().map((row) => keyOf(column, row))).map(
        (key) => key.cell,
      );
  });
}

/** Of equally frequent values, the first in Spark's map wins. */
function mode(args: readonly Bound[]): Aggregation {
  expectArguments(args, 1);
  const [{ dataType }] = args;
  const mapOrder = (keys: readonly JvmKey[]): JvmKey[] => openHashOrder(new Set(keys), (key) => key.hashCode());
  return overRows(args, dataType, true, (column) => {
    const keyOf = keysOf(dataType);
    return (parts, merged) => {
      const keys = parts.map((rows) => rows.map((row) => keyOf(column, row)));
      const counts = new Map<JvmKey | undefined, number>();
      for (const key of keys.flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
      let best: JvmKey | undefined;
      for (const key of mapOrder(keys.flatMap((part) => (merged ? mapOrder(mapOrder(part)) : part))))
        if ((counts.get(key) ?? 0) > (counts.get(best) ?? 0)) best = key;
      return best ? best.cell : null;
    };
  });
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

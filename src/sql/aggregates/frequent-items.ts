/** The candidates for frequent values, found in one pass with few counters (Karp, Shenker and Papadimitriou). */
import { ChainedTable } from "../../scala/collection/stores/chained-table.ts";
import { ABSENT, copyInto, listEntries, type Store } from "../../scala/collection/stores/store.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import type { DataType } from "../types/data-type.ts";
import { type JvmKey, keysOf, scalaHash } from "./jvm-keys.ts";

type Counters = Store<JvmKey, number>;

const entriesOf = (counters: Counters): [JvmKey, number][] => listEntries(counters, (key, count) => [key, count]);

/** When there is no room for a new value, it and all the others lose as much as the weakest has. */
function tally(counters: Counters, room: number, key: JvmKey, count: number): void {
  const held = counters.get(key);
  if (held !== ABSENT || counters.size < room) {
    counters.with(key, count + (held === ABSENT ? 0 : held));
    return;
  }
  const weakest = entriesOf(counters).reduce((least, entry) => Math.min(least, entry[1]), Infinity);
  if (count >= weakest) counters.with(key, count);
  const loss = Math.min(count, weakest);
  for (const [other, had] of entriesOf(counters))
    if (had > loss) counters.with(other, had - loss);
    else counters.without(other);
}

/** Every value that has more than a share of 1/`room` of the rows is among the results. */
export function frequentItems(partitions: readonly ColumnData[], type: DataType, room: number): Cell[] {
  const keyOf = keysOf(type, scalaHash);
  const overall: Counters = new ChainedTable();
  for (const column of partitions) {
    const own: Counters = new ChainedTable();
    for (let row = 0; row < column.length; row++) tally(own, room, keyOf(column, row), 1);
    for (const [key, count] of entriesOf(copyInto(own.cleared(), own))) tally(overall, room, key, count);
  }
  return listEntries(overall, (key) => key.cell);
}

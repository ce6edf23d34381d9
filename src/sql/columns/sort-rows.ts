/** Sorts a batch's rows a key at a time, each key within the runs of rows that tie on those before. */

import { rowRange } from "./batch.ts";
import { type ColumnData, StringColumn } from "./column.ts";
import { columnOrder, orderByKeys, type RowOrder } from "./ordering.ts";
import { radixSort } from "./radix-sort.ts";
import { sortTies } from "./sort-kernel.ts";
import { textPrefixes } from "./text-prefixes.ts";

export interface SortColumn {
  /** Called only when a tie reaches this key. */
  readonly column: () => ColumnData;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** Fewer rows do not pay for the copying. */
const FEWEST_FOR_KERNEL = 128;
const FEWEST_FOR_RADIX = 8192;

export const rowOrder = (keys: readonly SortColumn[]): RowOrder =>
  orderByKeys(keys.map((key) => () => columnOrder(key.column(), key.ascending, key.nullsFirst)));

function compareTies(rows: Int32Array, ties: Uint8Array, order: RowOrder): void {
  for (let second = ties.indexOf(1), end = 0; second >= 0; second = ties.indexOf(1, end)) {
    for (end = second; ties[end] === 1; ) end++;
    rows.subarray(second - 1, end).sort(order);
  }
}

/** Ties keep their order. */
export function sortRows(keys: readonly SortColumn[], length: number): Int32Array {
  const rows = rowRange(0, length);
  // 1 where a row ties with the one before.
  const ties = new Uint8Array(length).fill(1, 1);
  for (let index = 0; index < keys.length && ties.includes(1); index++) {
    if (length >= FEWEST_FOR_KERNEL) {
      const key = keys[index];
      const column = key.column();
      if (index === 0 && length >= FEWEST_FOR_RADIX && radixSort(rows, ties, column, key)) continue;
      if (sortTies(rows, ties, column, key)) continue;
      if (column instanceof StringColumn) sortTies(rows, ties, textPrefixes(column), key);
    }
    compareTies(rows, ties, rowOrder(keys.slice(index)));
    break;
  }
  return rows;
}

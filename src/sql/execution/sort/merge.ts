/**
 * Merges sorted runs a batch at a time. The least of the runs' last rows in memory is a bound: no row still on disk
 * comes before it. So all rows up to that bound are sorted together and given out, which needs no heap of single rows.
 */

import type { Batch } from "../../columns/batch.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { viewOfRows } from "../../columns/slice.ts";
import type { DataType } from "../../types/data-type.ts";
import { compareRows, orderOfRows, type SortKey } from "./sort-keys.ts";

class Cursor {
  batch: Batch | undefined;
  row = 0;

  constructor(private readonly batches: Iterator<Batch>) {
    this.batch = batches.next().value;
  }

  /** The rows from here until `end`. */
  advance(batch: Batch, end: number): Batch {
    const passed = viewOfRows(batch, this.row, end);
    this.row = end % batch.length;
    if (end === batch.length) this.batch = this.batches.next().value;
    return passed;
  }
}

/** The first row from `start` on that fails the test, which no later row passes. */
function firstFailing(start: number, end: number, test: (row: number) => boolean): number {
  let [low, high] = [start, end];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** No run holds an empty batch. Ties come in the order of the runs. */
export function* mergeSortedRuns(
  runs: readonly Iterable<Batch>[],
  types: readonly DataType[],
  keys: readonly SortKey[],
): Iterable<Batch> {
  const cursors = runs.map((run) => new Cursor(run[Symbol.iterator]()));
  for (;;) {
    const live = cursors.filter((cursor) => cursor.batch);
    if (live.length === 0) return;
    const batches = live.map((cursor) => cursor.batch as Batch);
    let least = 0;
    for (const [i, batch] of batches.entries())
      if (compareRows(keys, batch, batch.length - 1, batches[least], batches[least].length - 1) < 0) least = i;
    const bound = batches[least];
    const parts = live.map((cursor, i) => {
      // A later run's ties wait, since the bound's own run may have more of them on disk.
      const isDue = (row: number): boolean =>
        compareRows(keys, batches[i], row, bound, bound.length - 1) < (i <= least ? 1 : 0);
      return cursor.advance(batches[i], firstFailing(cursor.row, batches[i].length, isDue));
    });
    const joined = joinBatches(types, parts);
    yield joined.take(orderOfRows(joined, keys));
  }
}

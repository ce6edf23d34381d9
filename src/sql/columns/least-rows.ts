/** Finds the first rows of an order without sorting them all. */
import type { RowOrder } from "./ordering.ts";

/** Moves the rows below the middle one to its left, and gives its new place. */
function partition(rows: Int32Array, low: number, high: number, order: RowOrder): number {
  const swap = (i: number, j: number): void => {
    const row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
  };
  swap((low + high + 1) >>> 1, high);
  let place = low;
  for (let i = low; i < high; i++) if (order(rows[i], rows[high]) < 0) swap(place++, i);
  swap(place, high);
  return place;
}

function moveLeastToFront(rows: Int32Array, count: number, order: RowOrder): void {
  let low = 0;
  let high = rows.length - 1;
  while (low < high) {
    const place = partition(rows, low, high, order);
    if (place === count) return;
    if (place > count) high = place - 1;
    else low = Math.max(place, low + 1);
  }
}

/**
 * Rows among which are the least `count`. They gather in a buffer of twice that size, which a quickselect halves whenever
 * it fills. Spark selects so too, and it decides which tied rows `orderBy(...).show()` prints. Selecting from these rows
 * followed by further ones gives what selecting from all at once would.
 */
export function leastCandidates(length: number, count: number, order: RowOrder): Int32Array {
  const kept = Math.min(count, length);
  const rows = new Int32Array(2 * kept);
  if (kept === 0) return rows;
  const greatestKept = (): number => rows.subarray(0, kept).reduce((a, b) => (order(a, b) >= 0 ? a : b));
  let size = 0;
  for (; size < kept; size++) rows[size] = size;
  let bar = greatestKept();
  for (let row = kept; row < length; row++) {
    if (order(row, bar) >= 0) continue;
    rows[size++] = row;
    if (size < rows.length) continue;
    moveLeastToFront(rows, kept, order);
    size = kept;
    bar = greatestKept();
  }
  return rows.subarray(0, size);
}

/** The least `count` of `length` rows, in order. */
export const leastRows = (length: number, count: number, order: RowOrder): Int32Array =>
  leastCandidates(length, count, order).sort(order).subarray(0, count);

/** The first `count` rows of two sorted runs, which meet at `middle`. On a tie the runs take turns, as in Spark. */
export function mergeRuns(middle: number, length: number, count: number, order: RowOrder): Int32Array {
  let left = 0;
  let right = middle;
  let tookLeft = false;
  return new Int32Array(Math.min(count, length)).map(() => {
    const comparison = left === middle ? 1 : right === length ? -1 : order(left, right);
    tookLeft = comparison === 0 ? !tookLeft : comparison < 0;
    return tookLeft ? left++ : right++;
  });
}

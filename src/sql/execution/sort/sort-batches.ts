/** Sorts batches, with ties as Spark leaves them when it does not spill. Spilling here changes nothing. */

import { Batch } from "../../columns/batch.ts";
import { NumberColumn } from "../../columns/column.ts";
import { type DataType, IntegerType } from "../../types/data-type.ts";
import { BatchStore } from "../memory/batch-store.ts";
import type { MemoryScope } from "../memory/scope.ts";
import { ArrivalOrder, fitsInAWord } from "./arrival-order.ts";
import { ExternalSort } from "./external-sort.ts";
import type { SortKey } from "./sort-keys.ts";

/** The first `width` columns, and then these numbers. */
export function withNumbers(batch: Batch, width: number, numbers: Int32Array): Batch {
  const added = new NumberColumn(new Float64Array(numbers));
  return new Batch(batch.length, (index) => (index < width ? batch.column(index) : added));
}

/** `types` are those of the columns to keep, the keys among them. Ties keep their order. */
export function* sortStably(
  batches: Iterable<Batch>,
  types: readonly DataType[],
  keys: readonly SortKey[],
  scope: MemoryScope,
): Iterable<Batch> {
  const sort = new ExternalSort(types, keys, scope);
  for (const batch of batches) sort.add(batch);
  yield* sort.finish();
}

/** As `sortStably`, but for the ties that `arrival-order.ts` tells of. `mayBeNull` is about the first key. */
export function* sortBatches(
  batches: Iterable<Batch>,
  types: readonly DataType[],
  keys: readonly SortKey[],
  scope: MemoryScope,
  mayBeNull = true,
): Iterable<Batch> {
  if (!mayBeNull || keys.length !== 1 || !fitsInAWord(types[keys[0].index]))
    return yield* sortStably(batches, types, keys, scope);
  // A late null can move any earlier row, so nothing is sorted until all have come.
  const arrival = new ArrivalOrder();
  const input = new BatchStore(scope, types.length);
  for (const batch of batches) {
    arrival.add(batch.column(keys[0].index).valid, batch.length);
    input.add(batch);
  }
  if (!arrival.hasNulls) return yield* sortStably(input.drain(), types, keys, scope);
  const byPlace = { index: types.length, ascending: true, nullsFirst: true };
  const placed = withPlaces(input.drain(), types.length, arrival.places());
  yield* sortStably(placed, [...types, IntegerType], [keys[0], byPlace], scope);
}

function* withPlaces(batches: Iterable<Batch>, width: number, places: Int32Array): Iterable<Batch> {
  let start = 0;
  for (const batch of batches) {
    yield withNumbers(batch, width, places.subarray(start, start + batch.length));
    start += batch.length;
  }
}

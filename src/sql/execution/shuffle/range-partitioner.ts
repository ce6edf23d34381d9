/** Finds the bounds of range partitions in a sample of the rows, and then each row's range. */

import type { Batch } from "../../columns/batch.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { materialize } from "../../columns/measure.ts";
import { numbersOf } from "../../columns/radix-sort.ts";
import { rowOrder } from "../../columns/sort-rows.ts";
import { chooseBounds, Reservoir, sampleSizeOfEach, sampleWeight } from "../../random/range-bounds.ts";
import type { DataType } from "../../types/data-type.ts";
import { compareRows, orderOfRows, type SortKey } from "../sort/sort-keys.ts";

const POINTS_PER_RANGE = 100;

/** How many of the bounds lie before the value, where `sign` is 1 for ascending bounds and -1 for descending ones. */
function boundsBefore(bounds: Float64Array, value: number, sign: number): number {
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sign * bounds[middle] < sign * value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Its batches hold the keys alone, in their order. */
export class RangePartitioner {
  private readonly keys: readonly SortKey[];
  private readonly samples: Batch[] = [];
  private readonly weights: number[] = [];
  private bounds: Batch | undefined;

  constructor(
    order: readonly { readonly ascending: boolean; readonly nullsFirst: boolean }[],
    private readonly types: readonly DataType[],
    private readonly wanted: number,
    private readonly inputCount: number,
  ) {
    this.keys = order.map(({ ascending, nullsFirst }, index) => ({ index, ascending, nullsFirst }));
  }

  /** Call it for every input partition before the first `targets`. */
  sample(batches: Iterable<Batch>, partition: number): void {
    const reservoir = new Reservoir(sampleSizeOfEach(POINTS_PER_RANGE, this.wanted, this.inputCount), partition);
    const taken: Batch[] = [];
    /** For each place of the sample, its row among all those ever taken. */
    const places: number[] = [];
    let [passed, takenRows] = [0, 0];
    for (const batch of batches) {
      const rows: number[] = [];
      while (reservoir.next < passed + batch.length) {
        rows.push(reservoir.next - passed);
        places[reservoir.take()] = takenRows++;
      }
      passed += batch.length;
      taken.push(materialize(batch.keep(new Int32Array(rows)), this.types.length).batch);
    }
    this.samples.push(joinBatches(this.types, taken).take(new Int32Array(places)));
    for (const _ of places) this.weights.push(sampleWeight(passed, places.length));
  }

  /** It may be less than was wanted. */
  get count(): number {
    return this.findBounds().length + 1;
  }

  targets(batch: Batch): Int32Array {
    const bounds = this.findBounds();
    const targets = new Int32Array(batch.length);
    if (bounds.length === 0) return targets;
    // In one batch, a row and a bound can be compared without making cells.
    const both = joinBatches(this.types, [bounds, batch]);
    const compare = rowOrder(this.keys.map((key) => ({ ...key, column: () => both.column(key.index) })));
    const search = (row: number): number => {
      let [low, high] = [0, bounds.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (compare(middle, bounds.length + row) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const [first, firstBounds] = [batch.column(0), bounds.column(0)];
    const limits = firstBounds.hasNulls() ? undefined : numbersOf(firstBounds);
    const values = limits && !limits.includes(Number.NaN) ? numbersOf(first) : undefined;
    const sign = this.keys[0].ascending ? 1 : -1;
    for (let row = 0; row < targets.length; row++)
      if (!limits || !values || first.isNull(row) || Number.isNaN(values[row])) targets[row] = search(row);
      else {
        const target = boundsBefore(limits, values[row], sign);
        targets[row] = this.keys.length > 1 && limits[target] === values[row] ? search(row) : target;
      }
    return targets;
  }

  private findBounds(): Batch {
    if (this.bounds) return this.bounds;
    const all = joinBatches(this.types, this.samples.splice(0));
    const order = orderOfRows(all, this.keys);
    const weights = Array.from(order, (row) => this.weights[row]);
    const places = chooseBounds(
      weights,
      this.wanted,
      (i, j) => compareRows(this.keys, all, order[i], all, order[j]) > 0,
    );
    this.bounds = materialize(all.take(Int32Array.from(places, (place) => order[place])), this.types.length).batch;
    return this.bounds;
  }
}

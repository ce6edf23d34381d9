/** Sums the label statistics of one node's rows into the bins of its candidate features. */
import type { BinnedData, BinnedFeature, Bins } from "./binning.ts";

/** The rows that one tree learns from. A node owns a range of `rows`, which stays in ascending order. */
export interface Bag {
  readonly rows: Int32Array;
  /** How often each row of the data was drawn; absent when every row in `rows` counts once. */
  readonly counts: Uint8Array | undefined;
}

export class Histogram {
  /** Statistics in a bin: one for each class, or three for regression. */
  readonly statsSize: number;
  /** Numbers in a bin. With row weights, a count of rows follows the statistics. */
  readonly stride: number;
  readonly sums: Float64Array;
  /** Where each candidate's bins start in `sums`. The node's totals, if asked for, are the bin at 0. */
  readonly offsets: Int32Array;
  private readonly partial: Float64Array;
  private readonly orderedColumns: Int32Array;
  private readonly orderedOffsets: Int32Array;
  private numOrdered = 0;

  constructor(
    private readonly data: BinnedData,
    private readonly labels: Float64Array,
    private readonly numClasses: number,
  ) {
    this.statsSize = numClasses || 3;
    this.stride = this.statsSize + (data.weights ? 1 : 0);
    const size = data.features.reduce((bins, feature) => bins + (feature.column < 0 ? 0 : feature.numBins), 1);
    this.sums = new Float64Array(size * this.stride);
    this.partial = new Float64Array(size * this.stride);
    this.offsets = new Int32Array(data.numColumns);
    this.orderedColumns = new Int32Array(data.numColumns);
    this.orderedOffsets = new Int32Array(data.numColumns);
  }

  fill(candidates: readonly BinnedFeature[], withTotals: boolean, bag: Bag, start: number, end: number): void {
    const size = this.layOut(candidates);
    const { sums, partial } = this;
    sums.fill(0, 0, size);
    // Whole counts add up the same in any order. Other sums are made partition by partition, as Spark makes them.
    const exact = this.numClasses > 0 && !this.data.weights;
    for (let from = start, partition = 0; from < end; partition++) {
      const to = exact ? end : firstAtLeast(bag.rows, from, end, this.data.partitionEnds[partition]);
      if (to === from) continue;
      const into = from === start ? sums : partial.fill(0, 0, size);
      this.addOrdered(into, bag, from, to);
      if (withTotals) this.addTotalsAndSubsets(into, candidates, bag, from, to);
      if (into === partial) for (let i = 0; i < size; i++) sums[i] += partial[i];
      from = to;
    }
  }

  private layOut(candidates: readonly BinnedFeature[]): number {
    let size = this.stride;
    this.numOrdered = 0;
    for (let i = 0; i < candidates.length; i++) {
      const feature = candidates[i];
      this.offsets[i] = size;
      if (feature.kind !== "unordered") {
        this.orderedColumns[this.numOrdered] = feature.column;
        this.orderedOffsets[this.numOrdered++] = size;
      }
      size += feature.numBins * this.stride;
    }
    return size;
  }

  private addOrdered(into: Float64Array, bag: Bag, from: number, to: number): void {
    const { orderedColumns: columns, orderedOffsets: offsets, numOrdered, stride, labels } = this;
    const { bins, numColumns, weights } = this.data;
    const { rows, counts } = bag;
    for (let i = from; i < to; i++) {
      const row = rows[i];
      const count = counts ? counts[row] : 1;
      const weight = weights ? count * weights[row] : count;
      const label = labels[row];
      const first = row * numColumns;
      if (this.numClasses > 0) addToEach(into, label | 0, weight, bins, first, columns, offsets, numOrdered, stride);
      else {
        const sum = weight * label;
        const square = sum * label;
        for (let j = 0; j < numOrdered; j++) {
          const at = offsets[j] + bins[first + columns[j]] * stride;
          into[at] += weight;
          into[at + 1] += sum;
          into[at + 2] += square;
        }
      }
      if (weights) addToEach(into, stride - 1, count, bins, first, columns, offsets, numOrdered, stride);
    }
  }

  /** An unordered feature has a bin for each subset of its categories, numbered by the subset's bit mask less one. */
  private addTotalsAndSubsets(
    into: Float64Array,
    candidates: readonly BinnedFeature[],
    bag: Bag,
    from: number,
    to: number,
  ): void {
    const { bins, numColumns } = this.data;
    for (let i = from; i < to; i++) this.addRow(into, 0, bag, bag.rows[i]);
    for (let j = 0; j < candidates.length; j++) {
      const { kind, column, numBins } = candidates[j];
      if (kind !== "unordered") continue;
      for (let i = from; i < to; i++) {
        const row = bag.rows[i];
        const bit = 1 << bins[row * numColumns + column];
        for (let mask = bit; mask <= numBins; mask = (mask + 1) | bit)
          this.addRow(into, this.offsets[j] + (mask - 1) * this.stride, bag, row);
      }
    }
  }

  private addRow(into: Float64Array, at: number, { counts }: Bag, row: number): void {
    const { weights } = this.data;
    const count = counts ? counts[row] : 1;
    const weight = weights ? count * weights[row] : count;
    const label = this.labels[row];
    if (weights) into[at + this.statsSize] += count;
    if (this.numClasses > 0) into[at + (label | 0)] += weight;
    else {
      into[at] += weight;
      into[at + 1] += weight * label;
      into[at + 2] += weight * label * label;
    }
  }
}

/** Adds `amount` to one statistic of the bin that a row has in each column. */
function addToEach(
  into: Float64Array,
  statistic: number,
  amount: number,
  bins: Bins,
  first: number,
  columns: Int32Array,
  offsets: Int32Array,
  numColumns: number,
  stride: number,
): void {
  for (let j = 0; j < numColumns; j++) into[offsets[j] + bins[first + columns[j]] * stride + statistic] += amount;
}

function firstAtLeast(rows: Int32Array, start: number, end: number, row: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

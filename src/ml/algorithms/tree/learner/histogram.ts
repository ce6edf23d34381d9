/** Sums the label statistics of one node's rows into the bins of its candidate features. */
import type { Bag } from "./bags.ts";
import type { Bins, Column } from "./binning.ts";
import { type BinLayout, type RowRun, RUN_ROWS, rowRunFor } from "./row-run.ts";
import { HELD_WORDS, SIMD_CAPACITY, SIMD_RUN_ROWS, simdRun, suitsSimd } from "./simd-run.ts";

/** What the trees of one forest learn from, as the pool's threads get it. */
export interface Training {
  /** Column after column. */
  readonly bins: Bins;
  readonly packed: Int32Array | undefined;
  readonly numRows: number;
  readonly partitionEnds: readonly number[];
  readonly weights: Float64Array | undefined;
  /** Numbers to regress on, or classes. */
  readonly labels: Float64Array | Bins;
  readonly bags: readonly Bag[];
  /** Statistics in a bin: one for each class, or three for regression. */
  readonly statsSize: number;
  /** Numbers in a bin. With row weights, a count of rows follows the statistics. */
  readonly stride: number;
  /** Every sum is a whole number, and so the same in any order. */
  readonly isWhole: boolean;
}

export interface NodeRows {
  readonly tree: number;
  /** Its range in the tree's bag. */
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly Column[];
  /** Whether the bin at 0, which comes before those of the candidates, is to hold the node's totals. */
  readonly withTotals: boolean;
}

export const histogramSize = (candidates: readonly Column[], stride: number): number =>
  candidates.reduce((bins, { numBins }) => bins + numBins, 1) * stride;

export class Histogram {
  readonly statsSize: number;
  readonly stride: number;
  sums = new Float64Array(0);
  /** Where each candidate's bins start in `sums`, and then where the last one's end. */
  readonly offsets: number[] = [];
  /** The ordered candidates in hand, and after them the unordered ones. */
  private readonly lanes: BinLayout;
  private numOrdered = 0;
  private numLanes = 0;
  private readonly numSubsets: number[] = [];

  constructor(private readonly training: Training) {
    this.statsSize = training.statsSize;
    this.stride = training.stride;
    this.lanes = { bins: training.bins, stride: training.stride, starts: [], offsets: [] };
  }

  /** Takes sums that were made elsewhere. */
  load({ candidates }: NodeRows, sums: Float64Array): void {
    this.layOut(candidates);
    this.sums.set(sums);
  }

  /** Sums the candidates `first` up to `last`. The totals go with the first candidate. */
  fill(node: NodeRows, first = 0, last = node.candidates.length): void {
    const { isWhole, partitionEnds, bags } = this.training;
    const { start, end } = node;
    const bag = bags[node.tree];
    this.layOut(node.candidates);
    this.chooseLanes(node.candidates, first, last);
    const { sums } = this;
    const low = first === 0 ? 0 : this.offsets[first];
    const high = this.offsets[last];
    const withTotals = node.withTotals && first === 0;
    if (start === end) sums.fill(0, low, high);
    // Sums that are not whole are made partition by partition, as Spark makes them.
    for (let from = start, partition = 0; from < end; partition++) {
      const to = isWhole ? end : firstAtLeast(bag.rows, from, end, partitionEnds[partition]);
      if (to === from) continue;
      const into = this.sumRows(bag, from, to, withTotals, low, high);
      if (from === start) sums.set(into.subarray(low, high), low);
      else for (let i = low; i < high; i++) sums[i] += into[i];
      from = to;
    }
  }

  /**
   * Sums a range of rows for several regression nodes with the same candidates, and gives their histograms one after
   * another. It goes through the rows once, a block at a time, where node after node would fetch every block again.
   */
  sweep(nodes: readonly NodeRows[], firstRow: number, lastRow: number, first: number, last: number): Float64Array {
    const { labels, weights, numRows, bags } = this.training;
    const packed = this.training.packed as Int32Array;
    const { candidates } = nodes[0];
    this.layOut(candidates);
    this.chooseLanes(candidates, first, last);
    const size = this.offsets[candidates.length];
    const numWords = packed.length / numRows;
    const blockRows = Math.floor(HELD_WORDS / numWords);
    const run = simdRun();
    run.into.fill(0, 0, nodes.length * size);
    const reached = nodes.map(({ tree, start, end }) => firstAtLeast(bags[tree].rows, start, end, firstRow));
    for (let block = firstRow; block < lastRow; block += blockRows) {
      const blockEnd = Math.min(block + blockRows, lastRow);
      run.hold(packed, numWords, block, blockEnd);
      for (let i = 0; i < nodes.length; i++) {
        const { tree, end, withTotals } = nodes[i];
        const to = firstAtLeast(bags[tree].rows, reached[i], Math.min(end, reached[i] + blockRows), blockEnd);
        for (let at = reached[i]; at < to; at += SIMD_RUN_ROWS) {
          const length = Math.min(SIMD_RUN_ROWS, to - at);
          run.gather(bags[tree], at, length, labels as Float64Array, weights);
          run.add(this.lanes, this.numLanes, withTotals && first === 0, length, packed, numRows, i * size, block);
        }
        reached[i] = to;
      }
    }
    return run.into;
  }

  /** Gives an array whose numbers `low` up to `high` are the sums of a range of the bag. */
  private sumRows(bag: Bag, from: number, to: number, withTotals: boolean, low: number, high: number): Float64Array {
    const { labels, weights, bins, packed, numRows } = this.training;
    if (labels instanceof Float64Array && suitsSimd(bins, numRows) && high <= SIMD_CAPACITY) {
      const run = simdRun();
      run.into.fill(0, low, high);
      for (let at = from; at < to; at += SIMD_RUN_ROWS) {
        const length = Math.min(SIMD_RUN_ROWS, to - at);
        run.gather(bag, at, length, labels, weights);
        run.add(this.lanes, this.numLanes, withTotals, length, packed, numRows, 0, -1);
      }
      return run.into;
    }
    const run = rowRunFor(this.sums.length);
    run.into.fill(0, low, high);
    for (let at = from; at < to; at += RUN_ROWS) this.addRun(run, bag, at, Math.min(RUN_ROWS, to - at), withTotals);
    return run.into;
  }

  private layOut(candidates: readonly Column[]): void {
    const { offsets, stride } = this;
    offsets[0] = stride;
    for (let i = 0; i < candidates.length; i++) offsets[i + 1] = offsets[i] + candidates[i].numBins * stride;
    const size = offsets[candidates.length];
    if (size > this.sums.length) this.sums = new Float64Array(size);
  }

  private chooseLanes(candidates: readonly Column[], first: number, last: number): void {
    this.numLanes = 0;
    for (let i = first; i < last; i++) if (candidates[i].kind !== "unordered") this.addLane(candidates[i], i);
    this.numOrdered = this.numLanes;
    for (let i = first; i < last; i++) if (candidates[i].kind === "unordered") this.addLane(candidates[i], i);
  }

  private addLane({ column, numBins }: Column, candidate: number): void {
    this.lanes.starts[this.numLanes] = column * this.training.numRows;
    this.lanes.offsets[this.numLanes] = this.offsets[candidate];
    this.numSubsets[this.numLanes++] = numBins;
  }

  private addRun(run: RowRun, bag: Bag, from: number, length: number, withTotals: boolean): void {
    const { labels, weights } = this.training;
    run.gatherRows(bag, from, length);
    if (weights) {
      run.aimAt(this.statsSize, length);
      this.addAmounts(run, length, withTotals);
      run.gatherWeights(weights, length);
    }
    if (labels instanceof Float64Array) {
      run.gatherTargets(labels, length);
      let j = 0;
      for (; j + 4 <= this.numLanes; j += 4) run.addMomentsToFour(this.lanes, j, length);
      for (; j < this.numLanes; j++) run.addMomentsToOne(this.lanes, j, length);
      if (withTotals) run.addToTotals(true, length);
    } else {
      run.gatherClasses(labels, length);
      this.addAmounts(run, length, withTotals);
    }
  }

  private addAmounts(run: RowRun, length: number, withTotals: boolean): void {
    const { lanes, numOrdered, numLanes } = this;
    let j = 0;
    for (; j + 4 <= numOrdered; j += 4) run.addAmountsToFour(lanes, j, length);
    for (; j < numOrdered; j++) run.addAmountsToOne(lanes, j, length);
    for (; j < numLanes; j++) run.addToSubsets(lanes, j, this.numSubsets[j], length);
    if (withTotals) run.addToTotals(false, length);
  }
}

export function firstAtLeast(rows: Int32Array, start: number, end: number, row: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

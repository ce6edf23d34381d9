/** Predicts for the rows that a tree has learnt from, out of the ranges in which growing it left them. */
import type { Bins } from "./binning.ts";
import { firstAtLeast } from "./histogram.ts";

/** A range of the bag: a leaf, or a split between two leaves, whose rows were never parted. */
export interface Region {
  readonly start: number;
  readonly end: number;
  /** -1 for a leaf. */
  readonly column: number;
  /** The prediction for each bin of the column, or the leaf's one. */
  readonly predictions: readonly number[];
}

export interface Placement {
  readonly rows: Int32Array;
  readonly bins: Bins;
  readonly numRows: number;
  readonly regions: readonly Region[];
}

/** Sets rows `first` up to `last` of `into` to their predictions. */
export function predictPlaced(placement: Placement, first: number, last: number, into: Float64Array): void {
  const { rows, bins, numRows } = placement;
  for (const { start, end, column, predictions } of placement.regions) {
    const from = firstAtLeast(rows, start, end, first);
    const to = firstAtLeast(rows, from, end, last);
    const at = column * numRows;
    if (column < 0) for (let i = from; i < to; i++) into[rows[i]] = predictions[0];
    else for (let i = from; i < to; i++) into[rows[i]] = predictions[bins[at + rows[i]]];
  }
}

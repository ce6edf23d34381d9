/** Writes the bin of each value of a slice of rows. */

import type { Kernel } from "../../../../scala/thread-pool/job.ts";
import type { Slice } from "../slices.ts";
import type { Bins } from "./binning.ts";

/** How a stored feature finds its bins. */
export interface BinLookup {
  readonly index: number;
  /** 0 for a continuous feature. */
  readonly arity: number;
  readonly thresholds: Float64Array;
  /** Even cells, `scale` to a unit from `origin` on, spare most values a search among the thresholds. */
  readonly origin: number;
  readonly scale: number;
  /** The number of thresholds in the cells before each cell, and at the end in all. */
  readonly before: Int32Array;
}

export function binLookupOf(index: number, arity: number, thresholds: Float64Array, numCells: number): BinLookup {
  const span = thresholds[thresholds.length - 1] - thresholds[0];
  const isUsable = Number.isFinite(thresholds[0] - span) && span > 0 && Number.isFinite(numCells / span);
  // The cells reach past the outer thresholds, so that few values lie beyond them.
  const origin = isUsable ? thresholds[0] - span / 2 : 0;
  const scale = isUsable ? numCells / span / 2 : 0;
  const before = new Int32Array(isUsable ? numCells + 1 : 2);
  for (let i = 0; i < thresholds.length; i++) before[cellOf(thresholds[i], origin, scale, before.length - 2) + 1]++;
  for (let cell = 1; cell < before.length; cell++) before[cell] += before[cell - 1];
  return { index, arity, thresholds, origin, scale, before };
}

/** A larger value never has an earlier cell, however the arithmetic rounds. */
function cellOf(value: number, origin: number, scale: number, lastCell: number): number {
  const place = (value - origin) * scale;
  return place > 0 ? (place < lastCell ? place | 0 : lastCell) : 0;
}

/** The number of thresholds below the value, which lies in `cell`. The search has no branch to mispredict. */
function binIn(cell: number, before: Int32Array, thresholds: Float64Array, value: number): number {
  let base = before[cell];
  let size = before[cell + 1] - base;
  if (size === 0) return base;
  for (let half = size >> 1; half > 0; size -= half, half = size >> 1)
    base += half & -(thresholds[base + half - 1] < value);
  return base + +(thresholds[base] < value);
}

const binOf = ({ origin, scale, before, thresholds }: BinLookup, value: number): number =>
  binIn(cellOf(value, origin, scale, before.length - 2), before, thresholds, value);

export const isCategory = (value: number, arity: number): boolean => value >= 0 && value < arity;

interface Filling {
  readonly slices: readonly Slice[];
  /** By column. */
  readonly lookups: readonly BinLookup[];
  /** By feature; -1 for one that is not stored. */
  readonly columns: Int32Array;
  readonly bins: Bins;
  readonly numRows: number;
}

/** Rows whose values stay in the cache while each of their columns is done. */
const RUN_ROWS = 256;

/**
 * "loose" means that some value goes another way in a fitted tree than its bin does: NaN, or a fraction in a categorical
 * feature. "stray" means that a categorical value is outside its categories.
 */
export type Fit = "exact" | "loose" | "stray";

const binsLoosely = (value: number, arity: number): boolean =>
  arity > 0 ? Math.floor(value) !== value : Number.isNaN(value);

/** A task is a slice. */
export const fillBins: Kernel<Filling, Fit> = {
  name: "tree.fillBins",
  run(filling, task) {
    const { lookups, bins, numRows } = filling;
    const slice = filling.slices[task];
    const { vectors, firstRow, start, end } = slice;
    if (vectors.indices) return fillSparse(filling, slice, vectors.indices);
    let fit: Fit = "exact";
    for (let from = start; from < end; from += RUN_ROWS) {
      const to = Math.min(end, from + RUN_ROWS);
      for (let column = 0; column < lookups.length; column++) {
        const lookup = lookups[column];
        const fill = lookup.arity === 0 ? fillContinuous : fillCategorical;
        const found = fill(lookup, slice, from, to, bins, column * numRows + firstRow);
        if (found === "stray") return found;
        if (found === "loose") fit = found;
      }
    }
    return fit;
  },
};

/** A task is a slice, whose bins, which must be bytes, it lays out again row after row and four to a word. */
export const packBins: Kernel<Pick<Filling, "slices" | "bins" | "numRows"> & { packed: Int32Array }, void> = {
  name: "tree.packBins",
  run({ slices, bins, numRows, packed }, task) {
    const { firstRow, start, end } = slices[task];
    const numWords = packed.length / numRows;
    for (let word = 0; word < numWords; word++)
      packFour(bins, numRows, 4 * word * numRows, firstRow + start, firstRow + end, packed.subarray(word), numWords);
  },
};

function packFour(
  bins: Bins,
  numRows: number,
  a: number,
  from: number,
  to: number,
  into: Int32Array,
  step: number,
): void {
  const b = a + numRows;
  const c = b + numRows;
  const d = c + numRows;
  for (let row = from; row < to; row++)
    into[row * step] = bins[a + row] | (bins[b + row] << 8) | (bins[c + row] << 16) | (bins[d + row] << 24);
}

function fillContinuous(lookup: BinLookup, { vectors }: Slice, from: number, to: number, bins: Bins, at: number): Fit {
  const { offsets, values } = vectors;
  const { index, origin, scale, before, thresholds } = lookup;
  const lastCell = before.length - 2;
  let fit: Fit = "exact";
  for (let row = from; row < to; row++) {
    const value = values[offsets[row] + index];
    bins[at + row] = binIn(cellOf(value, origin, scale, lastCell), before, thresholds, value);
    if (binsLoosely(value, 0)) fit = "loose";
  }
  return fit;
}

function fillCategorical(lookup: BinLookup, { vectors }: Slice, from: number, to: number, bins: Bins, at: number): Fit {
  const { offsets, values } = vectors;
  const { index, arity } = lookup;
  let fit: Fit = "exact";
  for (let row = from; row < to; row++) {
    const value = values[offsets[row] + index];
    if (!isCategory(value, arity)) return "stray";
    if (binsLoosely(value, arity)) fit = "loose";
    bins[at + row] = value;
  }
  return fit;
}

function fillSparse({ lookups, columns, bins, numRows }: Filling, slice: Slice, indices: Int32Array): Fit {
  const { firstRow, start, end } = slice;
  const { offsets, values } = slice.vectors;
  for (let column = 0; column < lookups.length; column++) {
    const zeroBin = binOf(lookups[column], 0);
    const at = column * numRows + firstRow;
    if (zeroBin > 0) bins.fill(zeroBin, at + start, at + end);
  }
  let fit: Fit = "exact";
  for (let row = start; row < end; row++)
    for (let k = offsets[row], last = offsets[row + 1]; k < last; k++) {
      const column = columns[indices[k]];
      if (column < 0) continue;
      const lookup = lookups[column];
      const value = values[k];
      if (lookup.arity > 0 && !isCategory(value, lookup.arity)) return "stray";
      if (binsLoosely(value, lookup.arity)) fit = "loose";
      bins[column * numRows + firstRow + row] = lookup.arity > 0 ? value : binOf(lookup, value);
    }
  return fit;
}

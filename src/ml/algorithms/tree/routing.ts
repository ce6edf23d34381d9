/** Sends rows down fitted trees, many rows a level at a time, so that no row waits for the one before it. */

import type { Kernel } from "../../../scala/thread-pool/job.ts";
import type { Slice, Vectors } from "./slices.ts";

/** A tree as plain arrays. Its leaves are nodes 0 up to `numLeaves`, and each is both of its own children. */
export interface Routes {
  readonly root: number;
  readonly numLeaves: number;
  /** The left and the right child of each node. */
  readonly children: Int32Array;
  readonly features: Int32Array;
  /** NaN for a categorical split. */
  readonly thresholds: Float64Array;
  /** Where a categorical split starts in `sides`. */
  readonly sidesAt: Int32Array;
  /** For each categorical split: its number of categories, then 1 if other values go left, then that for each category. */
  readonly sides: Int32Array;
}

/** A tree that adds `weight` times the numbers of a row's leaf to the row's scores. */
export interface Scorer {
  readonly routes: Routes;
  /** Leaf after leaf. */
  readonly table: Float64Array;
  readonly weight: number;
}

export const RUN_ROWS = 128;
const reached = new Int32Array(RUN_ROWS);

/** The leaves of at most `RUN_ROWS` rows. The next call overwrites them. */
export function leavesOf(routes: Routes, vectors: Vectors, start: number, end: number): Int32Array {
  const count = end - start;
  for (let i = 0; i < count; i++) reached[i] = routes.root;
  const descend = vectors.indices ? descendSparse : descendDense;
  for (let moving = routes.root >= routes.numLeaves; moving; ) moving = descend(routes, vectors, start, count);
  return reached;
}

/** Moves each row down one level, and says whether any has further to go. */
function descendDense(routes: Routes, { offsets, values }: Vectors, start: number, count: number): boolean {
  const { children, features, thresholds, numLeaves } = routes;
  let unfinished = 0;
  for (let i = 0; i < count; i++) {
    const node = reached[i];
    const value = values[offsets[start + i] + features[node]];
    const threshold = thresholds[node];
    const left = Number.isNaN(threshold) ? sideOf(routes, node, value) : +(value <= threshold);
    const child = children[2 * node + 1 - left];
    reached[i] = child;
    unfinished |= numLeaves - 1 - child;
  }
  return unfinished < 0;
}

function descendSparse(routes: Routes, vectors: Vectors, start: number, count: number): boolean {
  const { children, features, thresholds, numLeaves } = routes;
  let unfinished = 0;
  for (let i = 0; i < count; i++) {
    const node = reached[i];
    if (node < numLeaves) continue;
    const value = entryOf(vectors, start + i, features[node]);
    const threshold = thresholds[node];
    const left = Number.isNaN(threshold) ? sideOf(routes, node, value) : +(value <= threshold);
    const child = children[2 * node + 1 - left];
    reached[i] = child;
    unfinished |= numLeaves - 1 - child;
  }
  return unfinished < 0;
}

function entryOf(vectors: Vectors, row: number, feature: number): number {
  const { offsets, values } = vectors;
  const indices = vectors.indices as Int32Array;
  let at = offsets[row];
  let size = offsets[row + 1] - at;
  if (feature < size && indices[at + feature] === feature) return values[at + feature];
  if (size === 0) return 0;
  for (let half = size >> 1; half > 0; size -= half, half = size >> 1) at += half & -(indices[at + half] <= feature);
  return indices[at] === feature ? values[at] : 0;
}

function sideOf({ sides, sidesAt }: Routes, node: number, value: number): number {
  const at = sidesAt[node];
  const category = value | 0;
  return category === value && category >= 0 && category < sides[at] ? sides[at + 2 + category] : sides[at + 1];
}

/** Adds to the `width` scores of each row of the slice, a row's trees in order. */
export function addScores(scorers: readonly Scorer[], slice: Slice, scores: Float64Array, width: number): void {
  const { vectors, firstRow, end } = slice;
  for (let from = slice.start; from < end; from += RUN_ROWS) {
    const to = Math.min(end, from + RUN_ROWS);
    for (const scorer of scorers) {
      leavesOf(scorer.routes, vectors, from, to);
      addLeaves(scorer, to - from, scores, (firstRow + from) * width, width);
    }
  }
}

function addLeaves({ table, weight }: Scorer, count: number, scores: Float64Array, at: number, width: number): void {
  for (let k = 0; k < width; k++)
    for (let i = 0; i < count; i++) scores[at + i * width + k] += table[reached[i] * width + k] * weight;
}

interface Scoring {
  readonly scorers: readonly Scorer[];
  readonly slices: readonly Slice[];
  readonly scores: Float64Array;
  readonly width: number;
}

export const scoreRows: Kernel<Scoring, void> = {
  name: "tree.scoreRows",
  run({ scorers, slices, scores, width }, task) {
    const slice = slices[task];
    scores.fill(0, (slice.firstRow + slice.start) * width, (slice.firstRow + slice.end) * width);
    addScores(scorers, slice, scores, width);
  },
};

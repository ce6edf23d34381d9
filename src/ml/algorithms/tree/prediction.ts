/** What trees say of a block of rows: the leaves that the rows reach, or sums of those leaves' numbers. */

import { ArrayIndexOutOfBoundsException } from "../../../scala/runtime/exceptions.ts";
import { runTasks } from "../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../scala/thread-pool/shared-arrays.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { FlatTree } from "./flat-tree.ts";
import { addScores, leavesOf, RUN_ROWS, scoreRows } from "./routing.ts";
import { SLICE_ROWS, slicesOf } from "./slices.ts";

export const MS_PER_ROW_AND_TREE = 1.5e-5;

export function requireFeatures(trees: readonly FlatTree[], { sizes, length }: VectorColumn): void {
  const width = trees.reduce((most, tree) => Math.max(most, tree.featuresNeeded), 0);
  for (let row = 0; row < length; row++)
    if (sizes[row] < width)
      throw new ArrayIndexOutOfBoundsException(`The model needs ${width} features, but a vector has ${sizes[row]}.`);
}

/** For each row, the index of its leaf in each tree. */
export function leafIndices(trees: readonly FlatTree[], features: VectorColumn): Float64Array {
  requireFeatures(trees, features);
  const indices = new Float64Array(features.length * trees.length);
  for (let from = 0; from < features.length; from += RUN_ROWS) {
    const to = Math.min(features.length, from + RUN_ROWS);
    for (let tree = 0; tree < trees.length; tree++) {
      const leaves = leavesOf(trees[tree].routes, features, from, to);
      for (let row = from; row < to; row++) indices[row * trees.length + tree] = leaves[row - from];
    }
  }
  return indices;
}

/** For each row, the weighted sum over the trees of the `width` numbers that `tableOf` gives its leaf. */
export function leafSums(
  trees: readonly FlatTree[],
  features: VectorColumn,
  width: number,
  tableOf: (tree: FlatTree) => Float64Array,
  weights?: Float64Array,
): Float64Array {
  requireFeatures(trees, features);
  const { length, offsets, values, indices } = features;
  const scorers = trees.map((tree, i) => ({ routes: tree.routes, table: tableOf(tree), weight: weights?.[i] ?? 1 }));
  if (length <= SLICE_ROWS || trees.length === 1) {
    const scores = new Float64Array(length * width);
    addScores(scorers, { vectors: { offsets, values, indices }, firstRow: 0, start: 0, end: length }, scores, width);
    return scores;
  }
  const scores = sharedArray(Float64Array, length * width);
  const slices = slicesOf([features]);
  const work = { count: slices.length, milliseconds: length * trees.length * MS_PER_ROW_AND_TREE };
  runTasks(scoreRows, { scorers, slices, scores, width }, work);
  return scores;
}

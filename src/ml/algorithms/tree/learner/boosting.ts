/** Gradient boosting: each regression tree learns the slope of the loss that the trees before it leave. */

import { reportProgress } from "../../../../scala/runtime/progress.ts";
import { runTasks } from "../../../../scala/thread-pool/pool.ts";
import { shared, sharedArray } from "../../../../scala/thread-pool/shared-arrays.ts";
import { type Instances, weightedMean } from "../../data/instances.ts";
import { FlatTree } from "../flat-tree.ts";
import { MS_PER_ROW_AND_TREE, requireFeatures } from "../prediction.ts";
import { addScores, type Scorer } from "../routing.ts";
import { binFeatures } from "./binning.ts";
import { growPlaced } from "./forest.ts";
import { descend, type Loss } from "./losses.ts";
import type { Placement } from "./placement.ts";
import type { TreeSettings } from "./settings.ts";

export interface BoostingSettings {
  readonly loss: Loss;
  readonly maxIter: number;
  readonly stepSize: number;
  /** Boosting stops once the loss on these rows falls by less than the tolerance, and keeps its best trees. */
  readonly validation?: { readonly data: Instances; readonly tolerance: number };
}

export interface Ensemble {
  readonly trees: readonly FlatTree[];
  readonly weights: Float64Array;
}

const scorerOf = ({ routes, predictions }: FlatTree, weight: number): Scorer => ({
  routes,
  table: predictions,
  weight,
});

/** The running prediction of an ensemble for each row. */
class Predictions {
  readonly values: Float64Array;

  constructor(private readonly data: Instances) {
    this.values = new Float64Array(data.numRows);
  }

  add(tree: FlatTree, weight: number): this {
    const { blocks, partitionEnds } = this.data;
    for (const [i, vectors] of blocks.entries()) {
      requireFeatures([tree], vectors);
      const slice = { vectors, firstRow: partitionEnds[i] - vectors.length, start: 0, end: vectors.length };
      addScores([scorerOf(tree, weight)], slice, this.values, 1);
    }
    return this;
  }

  error(loss: Loss): number {
    return weightedMean(this.data, (row) => loss.error(this.values[row], this.data.labels[row]));
  }
}

export function boost(data: Instances, settings: TreeSettings, boosting: BoostingSettings): Ensemble {
  const { loss, maxIter, stepSize, validation } = boosting;
  const { numRows } = data;
  const labels = shared(data.labels);
  const binned = binFeatures(data, settings);
  const weightOf = (iteration: number): number => (iteration === 0 ? 1 : stepSize);
  const { slices } = binned;
  const work = { count: slices.length, milliseconds: 2 * numRows * MS_PER_ROW_AND_TREE };
  let [targets, before, after] = [0, 1, 2].map(() => sharedArray(Float64Array, numRows));
  for (let row = 0; row < numRows; row++) targets[row] = loss.target(labels[row]);
  const heldOut = validation && new Predictions(validation.data);
  const trees: FlatTree[] = [];
  let placement: Placement | undefined;
  let bestError = Infinity;
  let bestSize = maxIter;
  for (let iteration = 0; iteration < maxIter; iteration++) {
    reportProgress("Trees", iteration, maxIter);
    if (iteration > 0) {
      const scorer = scorerOf(trees[iteration - 1], weightOf(iteration - 1));
      runTasks(descend, { loss: loss.name, scorer, placement, slices, labels, before, after, targets }, work);
      [before, after] = [after, before];
    }
    const seed = BigInt.asIntN(64, settings.seed + BigInt(iteration));
    const [root, placed] = growPlaced(binned, targets, { ...settings, seed }, placement);
    const tree = new FlatTree(root);
    placement = placed;
    trees.push(tree);
    if (!heldOut) continue;
    const error = heldOut.add(tree, weightOf(iteration)).error(loss);
    if (bestError - error < validation.tolerance * Math.max(error, 0.01)) break;
    if (iteration === 0 || error < bestError) [bestError, bestSize] = [error, trees.length];
  }
  const kept = trees.slice(0, bestSize);
  return { trees: kept, weights: Float64Array.from(kept, (_, iteration) => weightOf(iteration)) };
}

/** The mean loss of the first tree, of the first two, and so on. */
export function errorsByIteration(data: Instances, { trees, weights }: Ensemble, loss: Loss): Float64Array {
  const predictions = new Predictions(data);
  return weights.map((weight, i) => predictions.add(trees[i], weight).error(loss));
}

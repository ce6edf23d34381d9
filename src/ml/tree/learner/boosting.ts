/** Gradient boosting: each regression tree learns the slope of the loss that the trees before it leave. */
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { eachInstance, type Instances, weightedMean } from "../../numeric/instances.ts";
import { FlatTree } from "../flat-tree.ts";
import { binFeatures } from "./binning.ts";
import { growForest } from "./forest.ts";
import type { TreeSettings } from "./settings.ts";

export interface Loss {
  error(prediction: number, label: number): number;
  /** The negated gradient. */
  descent(prediction: number, label: number): number;
  /** The first tree's target. */
  target(label: number): number;
}

const signed = (label: number): number => 2 * label - 1;
const softPlus = (x: number): number => (x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x)));

export const LOSSES: Readonly<Record<string, Loss>> = {
  squared: {
    error: (prediction, label) => (label - prediction) * (label - prediction),
    descent: (prediction, label) => 2 * (label - prediction),
    target: (label) => label,
  },
  absolute: {
    error: (prediction, label) => Math.abs(label - prediction),
    descent: (prediction, label) => (label < prediction ? -1 : 1),
    target: (label) => label,
  },
  logistic: {
    error: (prediction, label) => 2 * softPlus(-2 * signed(label) * prediction),
    descent: (prediction, label) => (4 * signed(label)) / (1 + Math.exp(2 * signed(label) * prediction)),
    target: signed,
  },
};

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

/** The running prediction of an ensemble for each row. */
class Predictions {
  readonly values: Float64Array;

  constructor(private readonly data: Instances) {
    this.values = new Float64Array(data.numRows);
  }

  add(tree: FlatTree, weight: number): this {
    const { values } = this;
    eachInstance(this.data, (features, at, row) => {
      values[row] += tree.predictions[tree.leafOf(features, at)] * weight;
    });
    return this;
  }

  error(loss: Loss): number {
    return weightedMean(this.data, (row) => loss.error(this.values[row], this.data.labels[row]));
  }
}

export function boost(data: Instances, settings: TreeSettings, boosting: BoostingSettings): Ensemble {
  const { loss, maxIter, stepSize, validation } = boosting;
  const { labels } = data;
  const binned = binFeatures(data, settings);
  const weightOf = (iteration: number): number => (iteration === 0 ? 1 : stepSize);
  const targets = labels.map(loss.target);
  const fitted = new Predictions(data);
  const heldOut = validation && new Predictions(validation.data);
  const trees: FlatTree[] = [];
  let bestError = Infinity;
  let bestSize = maxIter;
  for (let iteration = 0; iteration < maxIter; iteration++) {
    reportProgress("Trees", iteration, maxIter);
    if (iteration > 0) {
      const { values } = fitted.add(trees[iteration - 1], weightOf(iteration - 1));
      for (let row = 0; row < targets.length; row++) targets[row] = loss.descent(values[row], labels[row]);
    }
    const seed = BigInt.asIntN(64, settings.seed + BigInt(iteration));
    const tree = new FlatTree(growForest(binned, targets, { ...settings, seed })[0]);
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

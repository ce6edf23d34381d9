/** A factorization machine's score, and its training by gradient descent on samples of the rows. */

import { samplerOf } from "../../../rdd/operations/sampling.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import type { Instances } from "../data/instances.ts";
import type { Rows } from "../data/row-ranges.ts";
import { fusedAdd, roundedAdd } from "../linalg/fused-multiply-add.ts";
import { addScaled, minus, norm } from "../linalg/vector-math.ts";
import type { Limits } from "../optimization/descent.ts";

/** `weights` holds the factors of each feature in turn, then the linear terms, then the intercept. */
export interface Machine {
  readonly numFeatures: number;
  readonly factorSize: number;
  readonly weights: Float64Array;
}

export interface MachineLoss {
  value(score: number, label: number): number;
  slope(score: number, label: number): number;
}

export const SQUARED_ERROR: MachineLoss = {
  value: (score, label) => (score - label) * (score - label),
  slope: (score, label) => 2 * (score - label),
};

export const LOGISTIC: MachineLoss = {
  value: (score, label) => Math.log1p(Math.exp(-Math.abs(score))) + Math.max(label > 0 ? -score : score, 0),
  slope: (score, label) => 1 / (1 + Math.exp(-score)) - label,
};

export interface MachineSettings extends Limits {
  readonly factorSize: number;
  readonly fitLinear: boolean;
  readonly fitIntercept: boolean;
  readonly initStd: number;
  readonly seed: bigint;
  readonly solver: string;
  readonly stepSize: number;
  readonly regParam: number;
  readonly miniBatchFraction: number;
}

/** Spark draws the sample of step `i` from this seed plus `i`, whatever the estimator's own. */
const SAMPLE_SEED = 42;

/** Leaves in `sums` the row's total along each factor. */
export function scoreRow(
  machine: Machine,
  { offsets, indices, values }: Rows,
  row: number,
  sums: Float64Array,
): number {
  const { numFeatures, factorSize, weights } = machine;
  const first = offsets[row];
  const end = offsets[row + 1];
  let score = weights[weights.length - 1];
  for (let at = first; at < end; at++)
    score += weights[numFeatures * factorSize + (indices ? indices[at] : at - first)] * values[at];
  for (let f = 0; f < factorSize; f++) {
    let sum = 0;
    let squares = 0;
    for (let at = first; at < end; at++) {
      const term = weights[(indices ? indices[at] : at - first) * factorSize + f] * values[at];
      sum += term;
      squares += term * term;
    }
    sums[f] = sum;
    score += 0.5 * (sum * sum - squares);
  }
  return score;
}

/** The mean loss over a sample, whose mean gradient replaces `gradient`; undefined if the sample is empty. */
function sampleLoss(
  machine: Machine,
  data: Instances,
  loss: MachineLoss,
  nextSampler: () => () => number,
  gradient: Float64Array,
): number | undefined {
  const { numFeatures, factorSize, weights } = machine;
  const [sums, part] = [new Float64Array(factorSize), new Float64Array(gradient.fill(0).length)];
  let [total, count] = [0, 0];
  for (const [i, block] of data.blocks.entries()) {
    const { offsets, indices, values, sparse, length } = block;
    const [isDrawn, firstRow] = [nextSampler(), data.partitionEnds[i] - length];
    part.fill(0);
    for (let row = 0; row < length; row++) {
      if (!isDrawn()) continue;
      const score = scoreRow(machine, block, row, sums);
      const slope = loss.slope(score, data.labels[firstRow + row]);
      total += loss.value(score, data.labels[firstRow + row]);
      count++;
      const addTimes = sparse?.[row] ? roundedAdd : fusedAdd;
      for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++) {
        const feature = indices ? indices[at] : place;
        const value = values[at];
        for (let f = 0, j = feature * factorSize; f < factorSize; f++, j++)
          part[j] = addTimes(slope, value * sums[f] - weights[j] * value * value, part[j]);
        const linear = numFeatures * factorSize + feature;
        part[linear] = addTimes(slope, value, part[linear]);
      }
      part[part.length - 1] += slope;
    }
    addScaled(gradient, 1, part);
  }
  for (let j = 0; j < gradient.length; j++) gradient[j] /= count;
  return count > 0 ? total / count : undefined;
}

type Update = (weights: Float64Array, gradient: Float64Array, step: number) => void;

function plainDescent({ stepSize, regParam }: MachineSettings): Update {
  return (weights, gradient, step) => {
    const rate = stepSize / Math.sqrt(step);
    for (let j = 0; j < weights.length; j++) weights[j] = weights[j] * (1 - rate * regParam) - rate * gradient[j];
  };
}

/** Adam with decoupled weight decay (Loshchilov and Hutter), at its usual constants. */
function adamW({ stepSize, regParam }: MachineSettings, size: number): Update {
  const [keepMean, keepSquare, epsilon] = [0.9, 0.999, 1e-8];
  const [means, squares] = [new Float64Array(size), new Float64Array(size)];
  let [meanBias, squareBias] = [1, 1];
  return (weights, gradient) => {
    meanBias *= keepMean;
    squareBias *= keepSquare;
    for (let j = 0; j < size; j++) {
      means[j] = means[j] * keepMean + (1 - keepMean) * gradient[j];
      squares[j] = squares[j] * keepSquare + (1 - keepSquare) * (gradient[j] * gradient[j]);
      const spread = Math.sqrt(squares[j] / (1 - squareBias)) + epsilon;
      weights[j] -= (stepSize * (means[j] / (1 - meanBias))) / spread + regParam * weights[j];
    }
  };
}

export function trainMachine(data: Instances, loss: MachineLoss, settings: MachineSettings): [Machine, Float64Array] {
  const { factorSize, regParam, maxIter } = settings;
  const linearAt = data.numFeatures * factorSize;
  const random = new JavaRandom(settings.seed);
  const weights = new Float64Array(linearAt + data.numFeatures + 1);
  for (let j = 0; j < linearAt; j++) weights[j] = random.nextGaussian() * settings.initStd;
  const machine = { numFeatures: data.numFeatures, factorSize, weights };
  const update = settings.solver === "gd" ? plainDescent(settings) : adamW(settings, weights.length);
  const gradient = new Float64Array(weights.length);
  const history: number[] = [];
  // The last round only measures the loss at the final weights.
  for (let step = 1; step <= maxIter + 1; step++) {
    const seeds = new JavaRandom(BigInt(SAMPLE_SEED + step));
    const nextSampler = (): (() => number) => samplerOf(false, settings.miniBatchFraction, seeds.nextLong());
    const meanLoss = sampleLoss(machine, data, loss, nextSampler, gradient);
    if (meanLoss === undefined) continue;
    history.push(meanLoss + 0.5 * regParam * norm(weights) ** 2);
    if (step > maxIter) break;
    reportIteration(step, maxIter, history.at(-1));
    if (!settings.fitLinear) gradient.fill(0, linearAt, -1);
    if (!settings.fitIntercept) gradient.fill(0, -1);
    const previous = weights.slice();
    update(weights, gradient, step);
    if (history.length > 1 && norm(minus(previous, weights)) < settings.tolerance * Math.max(norm(weights), 1)) break;
  }
  return [machine, Float64Array.from(history)];
}

/** Weighted least squares with an elastic net, from the normal equations, which take one pass over the data. */

import { AssertionError, requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { type Instances, totalWeight } from "../data/instances.ts";
import { fusedAdd, roundedAdd } from "../linalg/fused-multiply-add.ts";
import { addProduct, cholesky, columnStart, diagonalAt, inverseDiagonal, solveFactored } from "../linalg/symmetric.ts";
import { addScaled, dot } from "../linalg/vector-math.ts";
import type { Limits, Minimum, Objective } from "../optimization/descent.ts";
import { lbfgs } from "../optimization/lbfgs.ts";
import { owlqn } from "../optimization/owlqn.ts";

export const MOST_NORMAL_FEATURES = 4096;

export interface LeastSquaresSettings extends Limits {
  readonly fitIntercept: boolean;
  readonly regParam: number;
  readonly elasticNetParam: number;
  /** Whether the penalty is on the coefficients of standardized features. */
  readonly standardizeFeatures: boolean;
  readonly standardizeLabel: boolean;
}

export interface LinearFit {
  readonly coefficients: Float64Array;
  readonly intercept: number;
  readonly objectiveHistory: readonly number[];
  /** The variance of each coefficient, and last of the intercept, for errors of variance 1. Only an exact solution has it. */
  readonly unitVariances?: Float64Array;
}

export const CONSTANT_LABEL = "The label never varies, so a model without an intercept cannot be regularized.";

/** Adds the weighted products of every pair among the features, the constant 1 and the label, in that order. */
function addProducts(data: Instances, block: VectorColumn, firstRow: number, sums: Float64Array): void {
  const { numFeatures, labels, weights } = data;
  const { offsets, indices, values, sparse } = block;
  const [withOne, withLabel] = [columnStart(numFeatures), columnStart(numFeatures + 1)];
  for (let row = 0; row < block.length; row++) {
    const weight = weights ? weights[firstRow + row] : 1;
    const label = labels[firstRow + row];
    const start = offsets[row];
    const addTimes = sparse?.[row] ? roundedAdd : fusedAdd;
    for (let k = start; k < offsets[row + 1]; k++) {
      const feature = indices ? indices[k] : k - start;
      const weighted = weight * values[k];
      const at = columnStart(feature);
      sums[withOne + feature] = addTimes(weight, values[k], sums[withOne + feature]);
      sums[withLabel + feature] = addTimes(weight * label, values[k], sums[withLabel + feature]);
      if (indices) for (let j = start; j <= k; j++) sums[at + indices[j]] += weighted * values[j];
      else for (let j = start; j <= k; j++) sums[at + j - start] += weighted * values[j];
    }
    sums[withOne + numFeatures] += weight;
    sums[withLabel + numFeatures] += weight * label;
    sums[withLabel + numFeatures + 1] += weight * label * label;
  }
}

function sumProducts(data: Instances): Float64Array {
  const sums = new Float64Array(columnStart(data.numFeatures + 2));
  const part = sums.slice();
  for (const [i, block] of data.blocks.entries()) {
    addProducts(data, block, data.partitionEnds[i] - block.length, part.fill(0));
    addScaled(sums, 1, part);
  }
  return sums;
}

/** The normal equations in standardized features and labels, with the L2 penalty on the diagonal. */
interface Equations {
  readonly matrix: Float64Array;
  readonly right: Float64Array;
  readonly featureMeans: Float64Array;
  readonly labelMean: number;
  readonly labelSquare: number;
}

function iterate(equations: Equations, l1: Float64Array | undefined, settings: LeastSquaresSettings): Minimum {
  const { matrix, right, featureMeans, labelMean, labelSquare } = equations;
  const objective: Objective = (x, gradient) => {
    // Spark moves each point to its best intercept before it measures it, and later steps start from there.
    if (settings.fitIntercept) x[featureMeans.length] = labelMean - dot(featureMeans, x);
    addProduct(matrix, x, gradient);
    const loss = 0.5 * labelSquare - dot(right, x) + 0.5 * dot(x, gradient);
    addScaled(gradient, -1, right);
    return loss;
  };
  const start = new Float64Array(right.length);
  return l1 ? owlqn(objective, start, l1, settings) : lbfgs(objective, start, settings);
}

/** Solves exactly, unless there is an L1 penalty or the equations are singular. */
export function weightedLeastSquares(data: Instances, settings: LeastSquaresSettings): LinearFit {
  const { fitIntercept, regParam, elasticNetParam, standardizeFeatures, standardizeLabel } = settings;
  const n = data.numFeatures;
  requireThat(settings.maxIter > 0, "maxIter must be at least 1 for the normal equations.");
  requireThat(
    n <= MOST_NORMAL_FEATURES,
    `The normal equations take ${MOST_NORMAL_FEATURES} features at most, not ${n}.`,
  );
  if (data.numRows === 0) throw new AssertionError("There is nothing to learn from: the dataset is empty.");
  const weight = totalWeight(data);
  if (weight === 0) throw new AssertionError("There is nothing to learn from: every weight is zero.");

  const sums = sumProducts(data);
  const deviation = (sum: number, col: number): number =>
    Math.sqrt(Math.max(sums[diagonalAt(col)] / weight - (sum / weight) * (sum / weight), 0));
  const [withOne, withLabel] = [columnStart(n), columnStart(n + 1)];
  const labelMean = sums[withLabel + n] / weight;
  const labelDeviation = deviation(sums[withLabel + n], n + 1);
  if (labelDeviation === 0 && (fitIntercept || labelMean === 0))
    return { coefficients: new Float64Array(n), intercept: labelMean, objectiveHistory: [0] };
  requireThat(labelDeviation > 0 || regParam === 0 || !standardizeLabel, CONSTANT_LABEL);
  const labelScale = labelDeviation || Math.abs(labelMean);
  const deviations = sums.slice(withOne, withOne + n).map(deviation);

  const scales = Float64Array.of(...deviations, 1, labelScale);
  const matrix = new Float64Array(sums.length);
  for (let col = 0, at = 0; col < scales.length; col++)
    for (let row = 0; row <= col; row++, at++) {
      const mean = row < n ? sums[at] * (1 / weight) : sums[at] / weight;
      if (scales[row] !== 0 && scales[col] !== 0) matrix[at] = mean / (scales[row] * scales[col]);
    }
  const size = fitIntercept ? n + 1 : n;
  const penalty = regParam / labelScale;
  const perFeature = (amount: number, divisor: number): number =>
    standardizeFeatures ? amount : divisor && amount / divisor;
  for (const [i, std] of deviations.entries())
    matrix[diagonalAt(i)] +=
      perFeature((1 - elasticNetParam) * penalty, std * std) * (standardizeLabel ? 1 : labelScale);
  const right = matrix.subarray(withLabel, withLabel + size);
  const l1 =
    elasticNetParam * penalty === 0
      ? undefined
      : right.map((_, i) => (i < n ? perFeature(elasticNetParam * penalty, deviations[i]) : 0));

  const unscaled = ({ x, objectiveHistory }: Minimum): LinearFit => ({
    coefficients: deviations.map((std, i) => std && x[i] * (labelScale / std)),
    intercept: fitIntercept ? x[n] * labelScale : 0,
    objectiveHistory,
  });
  const factor = l1 ? undefined : cholesky(matrix, size);
  if (factor) {
    const unitVariances = inverseDiagonal(factor, size).map((value, i) => value / (weight * (scales[i] * scales[i])));
    return { ...unscaled({ x: solveFactored(factor, right), objectiveHistory: [0] }), unitVariances };
  }
  const moments = { labelMean: matrix[withLabel + n], labelSquare: matrix[diagonalAt(n + 1)] };
  const featureMeans = matrix.subarray(withOne, withOne + n);
  return unscaled(iterate({ matrix, right, featureMeans, ...moments }, l1, settings));
}

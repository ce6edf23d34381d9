/** Mixtures of Gaussians, fitted by expectation and maximization. */

import { takeSample } from "../../../rdd/operations/sampling.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { eachVector, type Points } from "../data/instances.ts";
import { rowNumbers } from "../data/row-numbers.ts";
import { addInto, eachBlock, pointAt, scaleBy } from "../data/rows.ts";
import { sumOf } from "../linalg/arrays.ts";
import { symmetricEigen } from "../linalg/eigen.ts";
import { columnStart } from "../linalg/symmetric.ts";

const ROWS_PER_START = 5;

/** A singular covariance gives the density within the directions that do vary. */
export class Gaussian {
  /** Each row is a direction of variation, scaled to a deviation of 1. */
  private readonly whitening: Float64Array;
  private readonly logScale: number;

  constructor(
    readonly mean: Float64Array,
    readonly covariance: Float64Array,
  ) {
    const size = mean.length;
    const { values, vectors } = symmetricEigen(covariance, size);
    const negligible = Number.EPSILON * values[size - 1] * size;
    const kept = [...values.keys()].filter((i) => values[i] > negligible);
    this.whitening = Float64Array.from(kept.flatMap((i) => [...scaleBy(vectors[i], Math.sqrt(1 / values[i]))]));
    this.logScale = -0.5 * (size * Math.log(2 * Math.PI) + kept.reduce((sum, i) => sum + Math.log(values[i]), 0));
  }

  logDensity(x: Float64Array, at: number): number {
    const { whitening, mean } = this;
    let squares = 0;
    for (let start = 0; start < whitening.length; start += mean.length) {
      let along = 0;
      for (let i = 0; i < mean.length; i++) along += whitening[start + i] * (x[at + i] - mean[i]);
      squares += along * along;
    }
    return this.logScale - 0.5 * squares;
  }
}

export interface Mixture {
  readonly weights: Float64Array;
  readonly gaussians: readonly Gaussian[];
}

/** Writes each component's share of a row and returns the row's density. No share is quite zero. */
function share({ weights, gaussians }: Mixture, x: Float64Array, at: number, out: Float64Array, outAt: number): number {
  let total = 0;
  for (let j = 0; j < weights.length; j++) {
    out[outAt + j] = Number.EPSILON + weights[j] * Math.exp(gaussians[j].logDensity(x, at));
    total += out[outAt + j];
  }
  for (let j = 0; j < weights.length; j++) out[outAt + j] /= total;
  return total;
}

export function memberships(mixture: Mixture, block: VectorColumn): Float64Array {
  const [count, size] = [mixture.weights.length, mixture.gaussians[0].mean.length];
  const other = block.sizes.find((own) => own !== size);
  requireThat(other === undefined, () => `The mixture has ${size} features, but a vector has ${other}.`);
  const all = new Float64Array(block.length * count);
  eachVector(block, size, (x, at, row) => share(mixture, x, at, all, row * count));
  return all;
}

/** Each component starts as the mean and the variances of a few random rows. */
function firstMixture(data: Points, k: number, seed: bigint): Mixture {
  const size = data.numFeatures;
  const drawn = takeSample(rowNumbers(data), true, k * ROWS_PER_START, seed);
  const totals = new Float64Array(k);
  const gaussians = Array.from(totals, (_, j) => {
    const rows = drawn.slice(j * ROWS_PER_START, (j + 1) * ROWS_PER_START);
    const points = rows.map((row) => pointAt(data, row));
    const weights = Float64Array.from(rows, (row) => data.weights?.[row] ?? 1);
    totals[j] = sumOf(weights);
    const average = (term: (point: Float64Array) => number): number =>
      sumOf(weights.map((weight, i) => weight * term(points[i]))) * (1 / totals[j]);
    const mean = points[0].map((_, i) => average((point) => point[i]));
    const covariance = new Float64Array(size * size);
    for (let i = 0; i < size; i++) covariance[i * size + i] = average((point) => (point[i] - mean[i]) ** 2);
    return new Gaussian(mean, covariance);
  });
  const total = sumOf(totals);
  return { weights: totals.map((own) => own / total), gaussians };
}

/** For each component its weight, sum and packed sum of products; last, the log-likelihood. */
function expectations(
  data: Points,
  block: VectorColumn,
  first: number,
  mixture: Mixture,
  stride: number,
): Float64Array {
  const size = data.numFeatures;
  const shares = new Float64Array(mixture.weights.length);
  const sums = new Float64Array(shares.length * stride + 1);
  eachVector(block, size, (x, at, row) => {
    const weight = data.weights ? data.weights[first + row] : 1;
    sums[sums.length - 1] += Math.log(share(mixture, x, at, shares, 0)) * weight;
    for (let j = 0; j < shares.length; j++) {
      const own = shares[j] * weight;
      sums[j * stride] += own;
      for (let col = 0, to = j * stride + 1 + size; col < size; col++) {
        const scaled = own * x[at + col];
        sums[j * stride + 1 + col] += scaled;
        for (let i = 0; i <= col; i++) sums[to++] += x[at + i] * scaled;
      }
    }
  });
  return sums;
}

function gaussianOf(sums: Float64Array, size: number): Gaussian {
  const weight = sums[0];
  const mean = scaleBy(sums.slice(1, 1 + size), 1 / weight);
  const covariance = new Float64Array(size * size);
  for (let col = 0, from = 1 + size; col < size; col++)
    for (let i = 0; i <= col; i++)
      covariance[col * size + i] = covariance[i * size + col] =
        (sums[from++] - mean[i] * (weight * mean[col])) * (1 / weight);
  return new Gaussian(mean, covariance);
}

export function fitMixture(
  data: Points,
  { k, maxIter, tolerance, seed }: { k: number; maxIter: number; tolerance: number; seed: bigint },
  start?: Mixture,
): { mixture: Mixture; logLikelihood: number; numIter: number } {
  const size = data.numFeatures;
  const stride = 1 + size + columnStart(size);
  requireThat(size * size < 2 ** 31, `A covariance matrix of ${size} features is too large to hold.`);
  let mixture = start ?? firstMixture(data, k, seed);
  let [logLikelihood, before, numIter] = [-Number.MAX_VALUE, 0, 0];
  for (; numIter < maxIter && Math.abs(logLikelihood - before) > tolerance; numIter++) {
    reportIteration(numIter, maxIter);
    const sums = new Float64Array(k * stride + 1);
    eachBlock(data, (block, first) => addInto(sums, expectations(data, block, first, mixture, stride)));
    const totals = mixture.weights.map((_, j) => sums[j * stride]);
    const total = sumOf(totals);
    const gaussians = Array.from(totals, (_, j) => gaussianOf(sums.subarray(j * stride), size));
    mixture = { weights: totals.map((own) => own / total), gaussians };
    [before, logLikelihood] = [logLikelihood, sums[k * stride]];
  }
  return { mixture, logLikelihood, numIter };
}

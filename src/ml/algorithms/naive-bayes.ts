/** Naive Bayes of four kinds: what each learns from the sums of each class, and how it scores rows. */
import { IllegalArgumentException, RuntimeException } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import type { VectorColumn } from "../../sql/columns/vector-column.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { eachVector, type Instances } from "./data/instances.ts";
import { argmax, sumOf } from "./linalg/arrays.ts";
import { addScaled, minus } from "./linalg/vector-math.ts";
import { ColumnSummary } from "./statistics/column-summary.ts";

export const BAYES_KINDS = ["multinomial", "complement", "bernoulli", "gaussian"];

/** The share of the largest variance that is added to all, so that none is zero. */
const VARIANCE_FLOOR = 1e-9;

export interface Bayes {
  readonly kind: string;
  /** The logarithm of each class's prior. */
  readonly pi: Float64Array;
  /** A row for each class: logarithms of probabilities, or Gaussian means. */
  readonly theta: Float64Array;
  /** Gaussian variances, laid out as `theta`; empty for the other kinds. */
  readonly sigma: Float64Array;
}

export type BayesScorer = (features: VectorColumn) => Float64Array;

function checkFeatures(kind: string, { values, offsets, length }: VectorColumn): void {
  if (kind === "gaussian") return;
  const isBinary = kind === "bernoulli";
  for (let at = offsets[0]; at < offsets[length]; at++) {
    const value = values[at];
    if (isBinary ? value === 0 || value === 1 : value >= 0) continue;
    throw new RuntimeException(
      `The features of ${kind} naive Bayes must ${isBinary ? "be 0 or 1" : "not be negative"}, but one is ${doubleToString(value)}.`,
    ).$withHint(`Use a ${isBinary ? "Binarizer" : "MinMaxScaler"} first, or setModelType("gaussian").`);
  }
}

/** The summary of each label that occurs, in the order of the labels. */
function summariesByLabel({ blocks, labels, weights }: Instances): [number, ColumnSummary][] {
  const totals = new Map<number, ColumnSummary>();
  const within = (summaries: typeof totals, label: number): ColumnSummary =>
    summaries.get(label) ?? (summaries.set(label, new ColumnSummary()).get(label) as ColumnSummary);
  let at = 0;
  for (const block of blocks) {
    const parts = new Map<number, ColumnSummary>();
    for (let row = 0; row < block.length; row++, at++) within(parts, labels[at]).add(block, row, weights?.[at] ?? 1);
    for (const [label, part] of parts) within(totals, label).merge(part);
  }
  return [...totals].sort(([a], [b]) => a - b);
}

function endToEnd(rows: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(rows.length * rows[0].length);
  for (const [i, row] of rows.entries()) all.set(row, i * row.length);
  return all;
}

function fitCounts(kind: string, classes: ColumnSummary[], weights: Float64Array, smoothing: number): Bayes {
  const sums = classes.map((summary) => summary.sum());
  const all = sums.reduce((total, sum) => addScaled(total, 1, sum), new Float64Array(sums[0].length));
  const rows = sums.map((own, k) => {
    const counts = kind === "complement" ? minus(all, own) : own;
    const total = kind === "bernoulli" ? weights[k] + 2 * smoothing : sumOf(counts) + counts.length * smoothing;
    const [sign, logTotal] = [kind === "complement" ? -1 : 1, Math.log(total)];
    return counts.map((count) => sign * (Math.log(count + smoothing) - logTotal));
  });
  const logWeight = Math.log(sumOf(weights) + weights.length * smoothing);
  const pi = weights.map((weight) => Math.log(weight + smoothing) - logWeight);
  return { kind, pi, theta: endToEnd(rows), sigma: new Float64Array() };
}

function fitGaussian(classes: ColumnSummary[], weights: Float64Array): Bayes {
  const total = sumOf(weights);
  const means = classes.map((summary) => summary.mean());
  const squares = classes.map((summary) => summary.normL2().map((norm) => norm * norm));
  const variances = means[0].map((_, j) => {
    const sum = sumOf(weights.map((weight, k) => means[k][j] * weight));
    return sumOf(weights.map((_, k) => squares[k][j])) / total - (sum * sum) / total / total;
  });
  const floor = variances[argmax(variances, 0, variances.length)] * VARIANCE_FLOOR;
  const sigma = means.map((row, k) => row.map((mean, j) => floor + squares[k][j] / weights[k] - mean * mean));
  const pi = weights.map((weight) => Math.log(weight) - Math.log(total));
  return { kind: "gaussian", pi, theta: endToEnd(means), sigma: endToEnd(sigma) };
}

/** Class `k` is `labels[k]`, the k-th smallest label that occurs. */
export function fitBayes(data: Instances, kind: string, smoothing: number): Bayes & { labels: Float64Array } {
  if (data.numRows === 0) throw new SparkException("There is nothing to learn from: the dataset is empty.");
  for (const block of data.blocks) checkFeatures(kind, block);
  const byLabel = summariesByLabel(data);
  const classes = byLabel.map(([, summary]) => summary);
  const weights = Float64Array.from(classes, (summary) => summary.weight());
  const fit = kind === "gaussian" ? fitGaussian(classes, weights) : fitCounts(kind, classes, weights, smoothing);
  return { ...fit, labels: Float64Array.from(byLabel, ([label]) => label) };
}

function affineScorer(slopes: Float64Array, bases: Float64Array): BayesScorer {
  const [numClasses, width] = [bases.length, slopes.length / bases.length];
  return ({ offsets, indices, values, length }) => {
    const scores = new Float64Array(length * numClasses);
    for (let row = 0; row < length; row++)
      for (let k = 0; k < numClasses; k++) {
        let sum = 0;
        for (let at = offsets[row], place = 0; at < offsets[row + 1]; at++, place++)
          sum += values[at] * slopes[k * width + (indices ? indices[at] : place)];
        scores[row * numClasses + k] = sum + bases[k];
      }
    return scores;
  };
}

function bernoulliScorer({ pi, theta }: Bayes): BayesScorer {
  const width = theta.length / pi.length;
  const absent = theta.map((logPresent) => Math.log1p(-Math.exp(logPresent)));
  const allAbsent = pi.map((prior, k) => sumOf(absent, k * width, width) + prior);
  return affineScorer(minus(theta, absent), allAbsent);
}

function complementScorer({ pi: { length: size }, theta }: Bayes): BayesScorer {
  const score = affineScorer(theta, new Float64Array(size));
  return (features) => {
    const scores = score(features);
    for (let at = 0; at < scores.length; at += size) {
      const most = scores[at + argmax(scores, at, size)];
      let sum = 0;
      for (let k = 0; k < size; k++) sum += Math.exp(scores[at + k] - most);
      for (let k = 0; k < size; k++) scores[at + k] -= Math.log(sum) + most;
    }
    return scores;
  };
}

function gaussianScorer({ pi, theta, sigma }: Bayes): BayesScorer {
  const width = theta.length / pi.length;
  const logs = sigma.map(Math.log);
  const logVolumes = pi.map((_, k) => sumOf(logs, k * width, width));
  return (features) => {
    const scores = new Float64Array(features.length * pi.length);
    eachVector(features, width, (values, at, row) => {
      for (let k = 0; k < pi.length; k++) {
        let sum = 0;
        for (let j = 0; j < width; j++) {
          const gap = values[at + j] - theta[k * width + j];
          sum += (gap * gap) / sigma[k * width + j];
        }
        scores[row * pi.length + k] = pi[k] - (sum + logVolumes[k]) / 2;
      }
    });
    return scores;
  };
}

const SCORERS: Record<string, (model: Bayes) => BayesScorer> = {
  multinomial: ({ pi, theta }) => affineScorer(theta, pi),
  complement: complementScorer,
  bernoulli: bernoulliScorer,
  gaussian: gaussianScorer,
};

/** Gives the logarithm of each class's unnormalized probability, row after row. */
export function bayesScorer(model: Bayes): BayesScorer {
  const score = SCORERS[model.kind](model);
  const width = model.theta.length / model.pi.length;
  return (features) => {
    const other = features.sizes.find((size) => size !== width);
    if (other !== undefined)
      throw new IllegalArgumentException(`The model needs ${width} features, but a vector has ${other}.`);
    checkFeatures(model.kind, features);
    return score(features);
  };
}

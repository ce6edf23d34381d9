/** F-tests of each feature against the label, and the rules that choose features by their p-values. */

import { eachInstance, type Instances, weightedMean } from "../data/instances.ts";
import { sumOf } from "../linalg/arrays.ts";
import { ColumnSummary } from "../statistics/column-summary.ts";
import { incompleteBeta } from "../statistics/special-functions.ts";

/** One minus the distribution function, as in Spark: very strong features tie at 0, and then go by index. */
function fTail(f: number, between: number, within: number): number {
  if (f <= 0) return 1;
  const whole = between * f + within;
  return 1 - incompleteBeta((between * f) / whole, between / 2, within / 2, within / whole);
}

/** The p-value of a one-way analysis of variance of each feature over the label's classes. */
export function anovaPValues(data: Instances): Float64Array {
  const { labels, numFeatures, numRows } = data;
  const counts = new Map<number, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const sums = new Map(Array.from(counts.keys(), (label) => [label, new Float64Array(numFeatures)]));
  const squares = new Float64Array(numFeatures);
  eachInstance(data, (values, at, row) => {
    const own = sums.get(labels[row]) as Float64Array;
    for (let j = 0; j < numFeatures; j++) {
      own[j] += values[at + j];
      squares[j] += values[at + j] * values[at + j];
    }
  });
  const [sizes, between, within] = [[...counts.values()], counts.size - 1, numRows - counts.size];
  return squares.map((square, j) => {
    const byClass = Float64Array.from(sums.values(), (own) => own[j]);
    const level = sumOf(byClass) ** 2 / numRows;
    const explained = sumOf(byClass.map((sum, k) => (sum * sum) / sizes[k])) - level;
    return fTail(explained / between / ((square - level - explained) / within), between, within);
  });
}

/** The p-value of each feature's correlation with the label. */
export function regressionPValues(data: Instances): Float64Array {
  const { labels, numFeatures, numRows } = data;
  const summary = ColumnSummary.of(data);
  const [means, variances] = [summary.mean(), summary.variance()];
  const labelMean = weightedMean(data, (row) => labels[row]);
  const labelVariance = sumOf(labels.map((label) => (label - labelMean) ** 2)) / (numRows - 1);
  const products = new Float64Array(numFeatures);
  eachInstance(data, (values, at, row) => {
    for (let j = 0; j < numFeatures; j++) products[j] += (labels[row] - labelMean) * (values[at + j] - means[j]);
  });
  return products.map((product, j) => {
    const square = (product / (numRows - 1)) ** 2 / (labelVariance * variances[j]);
    return square >= 1 ? 0 : fTail((square / (1 - square)) * (numRows - 2), 1, numRows - 2);
  });
}

/** How many features each rule keeps, given their p-values in ascending order. */
const RULES: Record<string, (ascending: Float64Array, threshold: number) => number> = {
  numTopFeatures: (_, count) => count,
  percentile: ({ length }, share) => Math.trunc(length * share),
  fpr: (all, level) => all.findLastIndex((p) => p < level) + 1,
  fdr: (all, level) => all.findLastIndex((p, rank) => p <= (level / all.length) * (rank + 1)) + 1,
  fwe: (all, level) => all.findLastIndex((p) => p < level / all.length) + 1,
};

export const SELECTION_RULES = Object.keys(RULES);

/** The indices of the chosen features, the best first. NaN is the worst p-value. */
export function selectFeatures(pValues: Float64Array, rule: string, threshold: number): Int32Array {
  const keys = pValues.map((p) => (Number.isNaN(p) ? 2 : p));
  const ranked = Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
  return Int32Array.from(ranked.slice(0, RULES[rule](keys.toSorted(), threshold)));
}

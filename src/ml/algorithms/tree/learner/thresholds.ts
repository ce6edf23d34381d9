/** Chooses where continuous features may be split: between approximate quantiles of a sample of the rows. */

import type { Kernel } from "../../../../scala/thread-pool/job.ts";

/** The sampled values of each feature. Zeros are left out, and stand for whatever weight a feature is then short of. */
export interface Sample {
  /** Where each feature's values start, and then where the last one's end. */
  readonly starts: Int32Array;
  readonly values: Float64Array;
  readonly weights: Float64Array | undefined;
  readonly expectedWeight: number;
}

/** Of `count` tasks, each takes every `count`th feature, and gives at most `maxBins - 1` thresholds for each. */
export const cutSamples: Kernel<{ sample: Sample; maxBins: number; count: number }, number[][]> = {
  name: "tree.cutSamples",
  run({ sample, maxBins, count }, task) {
    const thresholds: number[][] = [];
    for (let i = task; i < sample.starts.length - 1; i += count) thresholds.push(thresholdsOf(sample, i, maxBins));
    return thresholds;
  },
};

function thresholdsOf({ starts, values, weights, expectedWeight }: Sample, i: number, maxBins: number): number[] {
  const [start, end] = [starts[i], starts[i + 1]];
  if (start === end) return [];
  const own = values.subarray(start, end);
  const tally = weights ? tallyWeighted(own, weights.subarray(start, end)) : tallyCounted(own);
  addZero(tally, expectedWeight, Number.EPSILON * own.length * 100);
  return cut(tally, maxBins - 1, expectedWeight / maxBins);
}

/** Distinct values in ascending order, with the weight of each. */
interface Tally {
  values: number[];
  weights: number[];
}

function tallyCounted(sample: Float64Array): Tally {
  const sorted = new Float64Array(sample).sort();
  const tally: Tally = { values: [], weights: [] };
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    tally.values.push(sorted[start]);
    tally.weights.push(end - start);
    start = end;
  }
  return tally;
}

function tallyWeighted(sample: Float64Array, weights: Float64Array): Tally {
  const sums = new Map<number, number>();
  for (let i = 0; i < sample.length; i++) sums.set(sample[i], (sums.get(sample[i]) ?? 0) + weights[i]);
  const values = Array.from(Float64Array.from(sums.keys()).sort());
  return { values, weights: values.map((value) => sums.get(value) ?? 0) };
}

function addZero({ values, weights }: Tally, expectedWeight: number, tolerance: number): void {
  let weight = 0;
  let negatives = 0;
  for (let i = 0; i < values.length; i++) {
    weight += weights[i];
    if (values[i] < 0) negatives++;
  }
  if (expectedWeight - weight <= tolerance) return;
  values.splice(negatives, 0, 0);
  weights.splice(negatives, 0, expectedWeight - weight);
}

/** Midpoints: all of them if they are few enough, or else those nearest to each multiple of `binWeight`. */
function cut({ values, weights }: Tally, numSplits: number, binWeight: number): number[] {
  const takeAll = values.length - 1 <= numSplits;
  const thresholds: number[] = [];
  let below = weights[0];
  let target = binWeight;
  for (let i = 1; i < values.length; below += weights[i++]) {
    if (!takeAll && Math.abs(below - target) >= Math.abs(below + weights[i] - target)) continue;
    thresholds.push((values[i - 1] + values[i]) / 2);
    target += binWeight;
  }
  return thresholds;
}

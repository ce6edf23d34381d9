/** Chooses where continuous features may be split: between approximate quantiles of a sample of the rows. */
import { eachInstance, type Instances, totalWeight } from "../../numeric/instances.ts";
import { sampleRows } from "./sampling.ts";

/** The thresholds of each feature in `features`, at most `maxBins - 1` of them. `mostBins` sizes the sample. */
export function findThresholds(
  data: Instances,
  features: readonly number[],
  maxBins: number,
  mostBins: number,
  seed: bigint,
): Float64Array[] {
  const fraction = Math.min(1, Math.max(Math.imul(mostBins, mostBins), 10000) / data.numRows);
  const sampled = fraction < 1 ? sampleRows(data.partitionEnds, fraction, seed) : undefined;
  // Zeros are left out, and stand for whatever weight the sample is then short of.
  const values = features.map((): number[] => []);
  const weights = data.weights && features.map((): number[] => []);
  eachInstance(data, (vector, at, row) => {
    if (sampled && !sampled[row]) return;
    for (let i = 0; i < features.length; i++) {
      const value = vector[at + features[i]];
      if (value === 0) continue;
      values[i].push(value);
      weights?.[i].push(data.weights?.[row] ?? 1);
    }
  });
  const expectedWeight = fraction * totalWeight(data);
  return values.map((sample, i) => {
    if (sample.length === 0) return new Float64Array(0);
    const tally = weights ? tallyWeighted(sample, weights[i]) : tallyCounted(sample);
    addZero(tally, expectedWeight, Number.EPSILON * sample.length * 100);
    return cut(tally, maxBins - 1, expectedWeight / maxBins);
  });
}

/** Distinct values in ascending order, with the weight of each. */
interface Tally {
  values: number[];
  weights: number[];
}

function tallyCounted(sample: number[]): Tally {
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

function tallyWeighted(sample: number[], weights: number[]): Tally {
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
function cut({ values, weights }: Tally, numSplits: number, binWeight: number): Float64Array {
  const takeAll = values.length - 1 <= numSplits;
  const thresholds: number[] = [];
  let below = weights[0];
  let target = binWeight;
  for (let i = 1; i < values.length; below += weights[i++]) {
    if (!takeAll && Math.abs(below - target) >= Math.abs(below + weights[i] - target)) continue;
    thresholds.push((values[i - 1] + values[i]) / 2);
    target += binWeight;
  }
  return new Float64Array(thresholds);
}

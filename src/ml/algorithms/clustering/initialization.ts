/** The first centres of k-means, from the same random draws as Spark's. */

import { ampleFraction } from "../../../rdd/operations/sampling.ts";
import { runTasks } from "../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import type { Partitioned, Points } from "../data/instances.ts";
import type { SharedPoints } from "../data/row-ranges.ts";
import { addRow, eachBlock, pointAt, scaleBy } from "../data/rows.ts";
import { sumOf } from "../linalg/arrays.ts";
import { keptRows } from "../tree/learner/sampling.ts";
import { Centres } from "./centres.ts";
import { addCandidatesRange } from "./k-means-kernels.ts";
import { workOf } from "./k-means-tasks.ts";

const REFINING_ROUNDS = 30;

/** The rows that `takeSample` would pick. */
function drawRows(data: Partitioned, wanted: number, seed: number): number[] {
  const random = new JavaRandom(seed);
  const fraction = ampleFraction(false, wanted, data.numRows);
  let rows = wanted >= data.numRows ? Array.from({ length: data.numRows }, (_, row) => row) : [];
  while (rows.length < Math.min(wanted, data.numRows)) {
    const kept = keptRows(data.partitionEnds, fraction, random.nextInt());
    rows = [];
    for (let row = kept.indexOf(1); row >= 0; row = kept.indexOf(1, row + 1)) rows.push(row);
  }
  for (let last = rows.length - 1; last > 0; last--) {
    const other = random.nextInt(last + 1);
    [rows[last], rows[other]] = [rows[other], rows[last]];
  }
  return rows.slice(0, wanted);
}

/** Different rows may hold the same point, so there may be fewer than `k` centres. */
export function randomCentres(data: Points, k: number, cosine: boolean, seed: bigint): Centres {
  const points = drawRows(data, k, new XORShiftRandom(seed).nextInt()).map((row) => pointAt(data, row));
  return Centres.of([...new Map(points.map((point) => [point.join(), point])).values()], cosine);
}

/** k-means‖ (Bahmani et al., 2012): each step draws about 2k candidates, far rows more often; they are then clustered. */
export function parallelCentres(
  data: Points,
  points: SharedPoints,
  k: number,
  cosine: boolean,
  seed: bigint,
  steps: number,
): Centres {
  const base = new XORShiftRandom(seed).nextInt();
  const candidates = new Map<string, Float64Array>();
  const owners = sharedArray(Int32Array, data.numRows);
  const costs = sharedArray(Float64Array, data.numRows).fill(Infinity);
  const addCandidates = (rows: readonly number[]): void => {
    const known = candidates.size;
    for (const point of rows.map((row) => pointAt(data, row))) candidates.set(point.join(), point);
    if (candidates.size === known) return;
    const added = Centres.of([...candidates.values()].slice(known), cosine);
    const work = workOf(points, added);
    runTasks(addCandidatesRange, { points, count: work.count, centres: added, known, owners, costs }, work);
  };
  addCandidates(drawRows(data, 1, base));
  for (let step = 0; step < steps; step++) addCandidates(drawByCost(data, costs, k, base ^ (step << 16)));
  const drawn = [...candidates.values()];
  if (drawn.length <= k) return Centres.of(drawn, cosine);
  const weights = new Float64Array(drawn.length);
  for (let row = 0; row < owners.length; row++) weights[owners[row]]++;
  return Centres.of(clusterCandidates(drawn, weights, k), cosine);
}

function drawByCost(data: Points, costs: Float64Array, k: number, seed: number): number[] {
  let total = 0;
  eachBlock(data, (block, first) => {
    total += sumOf(costs, first, block.length);
  });
  const rows: number[] = [];
  eachBlock(data, (block, first, partition) => {
    const random = new XORShiftRandom(seed ^ partition);
    for (let row = first; row < first + block.length; row++)
      if (random.nextDouble() < (2 * costs[row] * k) / total) rows.push(row);
  });
  return rows;
}

function drawByShare(shares: Float64Array, random: JavaRandom): number {
  const target = random.nextDouble() * sumOf(shares);
  let at = 0;
  for (let sum = shares[0]; sum < target && at < shares.length - 1; sum += shares[at]) at++;
  return at;
}

/** Weighted k-means++ and a few rounds of Lloyd's method, always Euclidean and always from the same seed. */
function clusterCandidates(points: readonly Float64Array[], weights: Float64Array, k: number): Float64Array[] {
  const random = new JavaRandom(0);
  const { values, size } = Centres.of(points, false);
  const block = VectorColumn.dense(values, size, points.length);
  let centres = [points[drawByShare(weights, random)]];
  let least = new Float64Array(points.length).fill(Infinity);
  while (centres.length < k) {
    const { costs } = Centres.of(centres.slice(-1), false).nearest(block);
    least = least.map((cost, i) => Math.min(cost, costs[i]));
    const shares = least.map((cost, i) => cost * weights[i]);
    centres.push(points[drawByShare(shares, random)]);
  }
  let before: Int32Array | undefined;
  for (let round = 0; round < REFINING_ROUNDS; round++) {
    const { labels } = Centres.of(centres, false).nearest(block);
    const sums = centres.map(() => new Float64Array(size));
    const totals = new Float64Array(k);
    for (const [i, label] of labels.entries()) {
      addRow(block, i, weights[i], sums[label], 0);
      totals[label] += weights[i];
    }
    centres = sums.map((sum, j) => (totals[j] ? scaleBy(sum, 1 / totals[j]) : points[random.nextInt(points.length)]));
    if (before?.every((label, i) => label === labels[i])) break;
    before = labels;
  }
  return centres;
}

/** Lloyd's method for k-means. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { runTasks } from "../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Points } from "../data/instances.ts";
import { type SharedPoints, sharePoints } from "../data/row-ranges.ts";
import { addInto, scaleBy, toUnitLength } from "../data/rows.ts";
import { Centres } from "./centres.ts";
import { parallelCentres, randomCentres } from "./initialization.ts";
import { lloydRange, sizeOfSums } from "./k-means-kernels.ts";
import { workOf } from "./k-means-tasks.ts";

export interface KMeansSettings {
  readonly k: number;
  readonly maxIter: number;
  /** The fit ends once no centre moves farther than this. */
  readonly tolerance: number;
  readonly cosine: boolean;
  readonly seed: bigint;
  /** "random", "k-means||", or the centres to start from. */
  readonly start: string | readonly Float64Array[];
  readonly initSteps: number;
}

export interface KMeansFit {
  readonly centres: Centres;
  /** The weighted cost at the centres before their last move, as Spark reports it. */
  readonly cost: number;
  readonly numIter: number;
}

export function centroid(sum: Float64Array, weight: number, cosine: boolean): Float64Array {
  const mean = scaleBy(sum.slice(), 1 / weight);
  return cosine ? toUnitLength(mean) : mean;
}

/** A centre with no rows stays where it is. */
function moved(centres: Centres, sums: Float64Array): Centres {
  const { count, size, cosine } = centres;
  const next = centres.all().map((old, j) => {
    const weight = sums[count * size + j];
    return weight > 0 ? centroid(sums.subarray(j * size, (j + 1) * size), weight, cosine) : old;
  });
  const result = Centres.of(next, cosine);
  if (cosine) for (let j = 0; j < count; j++) if (sums[count * size + j] > 0) result.norms[j] = 1;
  return result;
}

function largestMove(from: Centres, to: Centres): number {
  const block = VectorColumn.dense(to.values, to.size, to.count);
  let largest = 0;
  for (let j = 0; j < to.count; j++) largest = Math.max(largest, from.cost(block, j, j));
  return to.cosine ? largest : Math.sqrt(largest);
}

function firstCentres(
  data: Points,
  points: SharedPoints,
  { k, cosine, seed, start, initSteps }: KMeansSettings,
): Centres {
  if (typeof start !== "string") return Centres.of(start, cosine);
  return start === "random"
    ? randomCentres(data, k, cosine, seed)
    : parallelCentres(data, points, k, cosine, seed, initSteps);
}

export function fitKMeans(data: Points, settings: KMeansSettings): KMeansFit {
  const { numRows } = data;
  requireThat(numRows > 0, "There are no rows to cluster: the dataset is empty.");
  const points = sharePoints(data);
  let centres = firstCentres(data, points, settings);
  for (const block of data.blocks) centres.check(block);
  const bounds = { labels: sharedArray(Int32Array, numRows), clearances: sharedArray(Float64Array, numRows) };
  const work = workOf(points, centres);
  let [cost, numIter, move] = [0, 0, Infinity];
  while (numIter < settings.maxIter && (numIter === 0 || move > settings.tolerance)) {
    const sums = new Float64Array(sizeOfSums(centres));
    // The cosine distance does not obey the triangle inequality.
    const step = { points, count: work.count, centres, bounds, drift: settings.cosine ? Infinity : move };
    for (const part of runTasks(lloydRange, step, work)) addInto(sums, part);
    const next = moved(centres, sums);
    move = largestMove(centres, next);
    centres = next;
    cost = sums[sums.length - 1];
    numIter++;
    reportIteration(numIter, settings.maxIter, cost);
  }
  return { centres, cost, numIter };
}

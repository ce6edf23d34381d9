/** Lloyd's method for k-means. Bounds (Hamerly, 2010) spare most distances and change no result. */

import { requireThat } from "../../scala/lang/exceptions.ts";
import { reportIteration } from "../../scala/runtime/progress.ts";
import { VectorColumn } from "../../sql/columns/vector-column.ts";
import type { Points } from "../numeric/instances.ts";
import { type Assignment, Centres, requireDirection } from "./centres.ts";
import { addInto, addRow, eachBlock, rowNorm, scaleBy, toUnitLength } from "./rows.ts";
import { parallelCentres, randomCentres } from "./seeding.ts";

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

interface RowState extends Assignment {
  /** No other centre is nearer to the row than this; 0 where nothing is known. */
  readonly clearances: Float64Array;
}

/** Keeps rounding from passing over a centre that ties. */
const SAFETY = 1 - 1e-6;

/** Updates the state of a range of rows, held at `first + row`, after no centre has moved farther than `drift`. */
export function reassignRange(
  block: VectorColumn,
  from: number,
  to: number,
  first: number,
  centres: Centres,
  drift: number,
  { labels, costs, clearances }: RowState,
): void {
  const { count } = centres;
  const each = new Float64Array(count);
  for (let row = from, at = first + from; row < to; row++, at++) {
    const clearance = clearances[at] - drift;
    if (clearance > 0) {
      clearances[at] = clearance;
      costs[at] = centres.cost(block, row, labels[at]);
      if (costs[at] < clearance * clearance * SAFETY) continue;
    }
    centres.costs(block, row, each);
    let best = 0;
    let second = Infinity;
    for (let j = 1; j < count; j++) {
      if (each[j] < each[best]) {
        second = each[best];
        best = j;
      } else if (each[j] < second) second = each[j];
    }
    labels[at] = best;
    costs[at] = each[best];
    clearances[at] = Math.sqrt(second);
  }
}

/** Each cluster's sum of rows, then each cluster's weight, then the cost. */
function sumBlock(data: Points, block: VectorColumn, first: number, centres: Centres, state: RowState): Float64Array {
  const { count, size, cosine } = centres;
  const { weights } = data;
  const { labels, costs } = state;
  const sums = new Float64Array(count * size + count + 1);
  let cost = 0;
  for (let row = 0, at = first; row < block.length; row++, at++) {
    const weight = weights ? weights[at] : 1;
    addRow(block, row, cosine ? weight / requireDirection(rowNorm(block, row)) : weight, sums, labels[at] * size);
    sums[count * size + labels[at]] += weight;
    cost += costs[at] * weight;
  }
  sums[sums.length - 1] = cost;
  return sums;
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

function firstCentres(data: Points, { k, cosine, seed, start, initSteps }: KMeansSettings): Centres {
  if (typeof start !== "string") return Centres.of(start, cosine);
  return start === "random" ? randomCentres(data, k, cosine, seed) : parallelCentres(data, k, cosine, seed, initSteps);
}

export function fitKMeans(data: Points, settings: KMeansSettings): KMeansFit {
  const { numRows } = data;
  requireThat(numRows > 0, "There are no rows to cluster: the dataset is empty.");
  let centres = firstCentres(data, settings);
  for (const block of data.blocks) centres.check(block);
  const state = {
    labels: new Int32Array(numRows),
    costs: new Float64Array(numRows),
    clearances: new Float64Array(numRows),
  };
  let [cost, numIter, move] = [0, 0, Infinity];
  while (numIter < settings.maxIter && (numIter === 0 || move > settings.tolerance)) {
    const sums = new Float64Array(centres.values.length + centres.count + 1);
    eachBlock(data, (block, first) => {
      // The cosine distance does not obey the triangle inequality.
      reassignRange(block, 0, block.length, first, centres, settings.cosine ? Infinity : move, state);
      addInto(sums, sumBlock(data, block, first, centres, state));
    });
    const next = moved(centres, sums);
    move = largestMove(centres, next);
    centres = next;
    cost = sums[sums.length - 1];
    numIter++;
    reportIteration(numIter, settings.maxIter, cost);
  }
  return { centres, cost, numIter };
}

/** A network's loss over all rows, shared out by ranges and summed in their order. */

import { runTasks } from "../../../scala/thread-pool/pool.ts";
import { shareableArray, shared, sharedArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { countRanges, type SharedPoints } from "../data/row-ranges.ts";
import { type Loss, rangeGradient } from "./passes.ts";

export interface LossSums {
  readonly value: number;
  readonly scaleSlope: number;
  /** Holds until the next call. */
  readonly gradient: Float64Array;
}

export type TotalLoss = (weights: Float64Array, loss: Loss) => LossSums;

const MS_PER_PRODUCT = 4e-7;
const MS_PER_UNIT = 5e-6;

export function totalLoss(points: SharedPoints, rowLabels: Float64Array, layers: Int32Array, size: number): TotalLoss {
  const count = countRanges(points, size / layers[1]);
  const [labels, weights] = [shared(rowLabels), shareableArray(Float64Array, size)];
  const [sums, total] = [sharedArray(Float64Array, count * (size + 2)), new Float64Array(size + 2)];
  const products = points.numValues * (layers[1] + 2) + points.numRows * (size - layers[0] * layers[1]);
  const units = points.numRows * layers.subarray(1).reduce((sum, layer) => sum + layer);
  const work = { count, milliseconds: products * MS_PER_PRODUCT + units * MS_PER_UNIT };
  return (x, loss) => {
    weights.set(x);
    runTasks(rangeGradient, { points, labels, layers, weights, loss, count, sums }, work);
    total.fill(0);
    for (let at = 0; at < sums.length; ) for (let i = 0; i < total.length; i++) total[i] += sums[at++];
    return { value: total[size], scaleSlope: total[size + 1], gradient: total.subarray(0, size) };
  };
}

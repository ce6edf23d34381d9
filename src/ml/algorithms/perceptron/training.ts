/** The loss that a perceptron minimizes, and plain gradient descent on it. */

import { reportIteration } from "../../../scala/runtime/progress.ts";
import { shareableArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { eachPartition, eachVector, type Instances } from "../data/instances.ts";
import { sharePoints } from "../data/row-ranges.ts";
import { minus, norm, plusScaled } from "../linalg/vector-math.ts";
import type { Limits, Minimum, Objective } from "../optimization/descent.ts";
import { totalLoss } from "../simd/total-loss.ts";
import { countWeights } from "./network.ts";

/** Spark averages the means of blocks, so the rows of a partition's short last block count for more. */
function sharesOf(data: Instances, blockSize: number): Float64Array {
  let numBlocks = 0;
  eachPartition(data, (start, end) => {
    numBlocks += Math.ceil((end - start) / blockSize);
  });
  const shares = shareableArray(Float64Array, data.numRows);
  eachPartition(data, (start, end) => {
    for (let first = start; first < end; first += blockSize) {
      const rows = Math.min(blockSize, end - first);
      shares.fill(1 / (rows * numBlocks), first, first + rows);
    }
  });
  return shares;
}

export function leadingFeatures(block: VectorColumn, size: number): VectorColumn {
  const kept = new Float64Array(block.length * size);
  eachVector(block, size, (values, at, row) => kept.set(values.subarray(at, at + size), row * size));
  return VectorColumn.dense(kept, size, block.length);
}

export function networkObjective(data: Instances, layers: Int32Array, blockSize: number): Objective {
  const points = sharePoints({ ...data, weights: sharesOf(data, blockSize) });
  const lossAt = totalLoss(points, data.labels, layers, countWeights(layers));
  return (weights, gradient) => {
    const sums = lossAt(weights, { kind: "strictSoftmax" });
    gradient.set(sums.gradient);
    return sums.value;
  };
}

/** Steps of one size, until a step after the first is small beside the weights. */
export function gradientDescent(objective: Objective, start: Float64Array, stepSize: number, limits: Limits): Minimum {
  const objectiveHistory: number[] = [];
  for (let x = start, steps = 0; ; steps++) {
    reportIteration(steps, limits.maxIter);
    const gradient = new Float64Array(x.length);
    objectiveHistory.push(objective(x, gradient));
    if (steps === limits.maxIter) return { x, objectiveHistory };
    const next = plusScaled(x, -stepSize, gradient);
    if (steps > 0 && norm(minus(next, x)) < limits.tolerance * Math.max(norm(next), 1))
      return { x: next, objectiveHistory };
    x = next;
  }
}

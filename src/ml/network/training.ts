/** The loss that a perceptron minimizes, and plain gradient descent on it. */
import { reportIteration } from "../../scala/runtime/progress.ts";
import { eachInstance, eachPartition, type Instances } from "../numeric/instances.ts";
import type { Limits, Minimum, Objective } from "../optimize/descent.ts";
import { minus, norm, plusScaled } from "../optimize/vector-math.ts";
import { type Examples, Network } from "./network.ts";

/** Spark averages the means of blocks, so the rows of a partition's short last block count for more. */
function sharesOf(data: Instances, blockSize: number): Float64Array {
  let numBlocks = 0;
  eachPartition(data, (start, end) => {
    numBlocks += Math.ceil((end - start) / blockSize);
  });
  const shares = new Float64Array(data.numRows);
  eachPartition(data, (start, end) => {
    for (let first = start; first < end; first += blockSize) {
      const rows = Math.min(blockSize, end - first);
      shares.fill(1 / (rows * numBlocks), first, first + rows);
    }
  });
  return shares;
}

function examplesOf(data: Instances, blockSize: number): Examples {
  const { numRows, numFeatures, labels } = data;
  const features = new Float64Array(numRows * numFeatures);
  eachInstance(data, (values, at, row) => {
    for (let i = 0; i < numFeatures; i++) features[i * numRows + row] = values[at + i];
  });
  return { features, labels, shares: sharesOf(data, blockSize) };
}

export function networkObjective(data: Instances, layers: Int32Array, blockSize: number): Objective {
  const [network, examples] = [new Network(layers), examplesOf(data, blockSize)];
  return (weights, gradient) => network.loss(weights, examples, 0, data.numRows, gradient);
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

/** The losses and the penalties that mllib's optimizers combine. */

import { Tuple2 } from "../../../scala/core/tuples.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { addScaled, norm } from "../../algorithms/linalg/vector-math.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";

/** The product of the features with the weights that start at `at`. */
export function margin({ indices, values }: Vector, weights: Float64Array, at = 0): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k] * weights[at + (indices ? indices[k] : k)];
  return sum;
}

function addFeatures(sum: Float64Array, factor: number, { indices, values }: Vector, at = 0): void {
  for (let k = 0; k < values.length; k++) sum[at + (indices ? indices[k] : k)] += factor * values[k];
}

export abstract class Gradient {
  /** How many weights each feature has. */
  readonly $width: number = 1;

  /** Adds one example's gradient to `sum`, and returns its loss. */
  abstract $add(features: Vector, label: number, weights: Float64Array, sum: Float64Array): number;

  $requireSizes(numFeatures: number, numWeights: number): void {
    const needed = numFeatures * this.$width;
    requireThat(numWeights === needed, `${numFeatures} features need ${needed} weights, not ${numWeights}.`);
  }

  compute(features: Vector, label: number, weights: Vector): Tuple2 {
    this.$requireSizes(features.size(), weights.size());
    const sum = new Float64Array(weights.size());
    const loss = this.$add(features, label, weights.toArray(), sum);
    return new Tuple2(new DenseVector(sum), boxDouble(loss));
  }
}

export class LeastSquaresGradient extends Gradient {
  $add(features: Vector, label: number, weights: Float64Array, sum: Float64Array): number {
    const error = margin(features, weights) - label;
    addFeatures(sum, error, features);
    return (error * error) / 2;
  }
}

export class HingeGradient extends Gradient {
  $add(features: Vector, label: number, weights: Float64Array, sum: Float64Array): number {
    const sign = 2 * label - 1;
    const shortfall = 1 - sign * margin(features, weights);
    if (!(shortfall > 0)) return 0;
    addFeatures(sum, -sign, features);
    return shortfall;
  }
}

/** Class 0 always scores 0, and each other class has weights of its own. */
export class LogisticGradient extends Gradient {
  override readonly $width: number;
  private readonly scores: Float64Array;

  constructor(numClasses = 2) {
    super();
    requireThat(numClasses > 1, `There must be at least 2 classes, not ${numClasses}.`);
    this.$width = numClasses - 1;
    this.scores = new Float64Array(numClasses);
  }

  $add(features: Vector, label: number, weights: Float64Array, sum: Float64Array): number {
    const { scores } = this;
    const size = features.size();
    let top = 0;
    for (let k = 1; k < scores.length; k++) {
      scores[k] = margin(features, weights, (k - 1) * size);
      if (scores[k] > scores[top]) top = k;
    }
    let others = 0;
    for (let k = 0; k < scores.length; k++) if (k !== top) others += Math.exp(scores[k] - scores[top]);
    const isBinary = scores.length === 2;
    for (let k = 1; k < scores.length; k++) {
      const probability = Math.exp(scores[k] - scores[top]) / (others + 1);
      addFeatures(sum, probability - (isBinary ? label : +(label === k)), features, (k - 1) * size);
    }
    return Math.log1p(others) + (scores[top] - (scores[isBinary ? +(label > 0) : label] ?? 0));
  }
}

export abstract class Updater {
  /** Takes a step of this length in place. */
  abstract $step(weights: Float64Array, gradient: Float64Array, length: number, regParam: number): void;
  abstract $penalty(weights: Float64Array, regParam: number): number;

  compute(old: Vector, gradient: Vector, stepSize: number, iteration: number, regParam: number): Tuple2 {
    requireThat(old.size() === gradient.size(), "The weights and the gradient must have one size.");
    const weights = old.toArray().slice();
    this.$step(weights, gradient.toArray(), stepSize / Math.sqrt(iteration), regParam);
    return new Tuple2(new DenseVector(weights), boxDouble(this.$penalty(weights, regParam)));
  }
}

export class SimpleUpdater extends Updater {
  $step(weights: Float64Array, gradient: Float64Array, length: number): void {
    addScaled(weights, -length, gradient);
  }

  $penalty(): number {
    return 0;
  }
}

export class L1Updater extends Updater {
  $step(weights: Float64Array, gradient: Float64Array, length: number, regParam: number): void {
    addScaled(weights, -length, gradient);
    for (let i = 0; i < weights.length; i++)
      weights[i] = Math.sign(weights[i]) * Math.max(0, Math.abs(weights[i]) - regParam * length);
  }

  $penalty(weights: Float64Array, regParam: number): number {
    return weights.reduce((sum, weight) => sum + Math.abs(weight), 0) * regParam;
  }
}

export class SquaredL2Updater extends Updater {
  $step(weights: Float64Array, gradient: Float64Array, length: number, regParam: number): void {
    for (let i = 0; i < weights.length; i++) weights[i] *= 1 - length * regParam;
    addScaled(weights, -length, gradient);
  }

  $penalty(weights: Float64Array, regParam: number): number {
    const length = norm(weights);
    return 0.5 * regParam * length * length;
  }
}

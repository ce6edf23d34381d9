/** mllib's optimizers: gradient descent over seeded samples, and L-BFGS. */

import { RDD } from "../../../rdd/core/rdd.ts";
import { sample } from "../../../rdd/operations/sampling.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { addScaled, minus, norm } from "../../algorithms/linalg/vector-math.ts";
import { lbfgs } from "../../algorithms/optimization/lbfgs.ts";
import { commonSize, featuresOf, partitionsOf } from "../data/partitions.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import type { Gradient, Updater } from "./gradients.ts";

type Examples = readonly { readonly label: number; readonly features: Vector }[][];
type Pairs = RDD<Tuple2<unknown, Vector>>;

interface Descent {
  readonly weights: Float64Array;
  readonly losses: readonly number[];
}

/** The sample of iteration `i` has this seed plus `i`. */
const SAMPLING_SEED = 42;

function checked(name: string, value: number, isValid: boolean, range: string): number {
  requireThat(isValid, `${name} must be ${range}, not ${value}.`);
  return value;
}

export abstract class Optimizer {
  $numIterations = 100;
  $regParam = 0;
  abstract $tolerance: number;

  constructor(
    protected $gradient: Gradient,
    public $updater: Updater,
  ) {}

  protected abstract $descend(examples: Examples, start: Float64Array): Descent;

  $minimize(examples: Examples, start: Float64Array): Descent {
    this.$gradient.$requireSizes(commonSize(featuresOf(examples)), start.length);
    return this.$descend(examples, start.slice());
  }

  /** The mean loss and gradient, summed partition by partition; nothing if there are no examples. */
  protected $mean(examples: Examples, weights: Float64Array): [loss: number, gradient: Float64Array] | undefined {
    const total = new Float64Array(weights.length);
    let [totalLoss, count] = [0, 0];
    for (const part of examples) {
      const sum = new Float64Array(weights.length);
      let loss = 0;
      for (const { features, label } of part) loss += this.$gradient.$add(features, label, weights, sum);
      addScaled(total, 1, sum);
      totalLoss += loss;
      count += part.length;
    }
    return count === 0 ? undefined : [totalLoss / count, total.map((sum) => sum / count)];
  }

  optimizeWithLossReturned(data: Pairs, initial: Vector): Tuple2<Vector, Float64Array> {
    const examples = partitionsOf(data.map((pair) => ({ label: unbox(pair._1), features: pair._2 })));
    const { weights, losses } = this.$minimize(examples, initial.toArray());
    return new Tuple2(new DenseVector(weights), Float64Array.from(losses));
  }

  optimize(data: Pairs, initial: Vector): Vector {
    return this.optimizeWithLossReturned(data, initial)._1;
  }

  setNumIterations(count: number): this {
    this.$numIterations = checked("The number of iterations", count, count >= 0, "at least 0");
    return this;
  }

  setRegParam(regParam: number): this {
    this.$regParam = checked("regParam", regParam, regParam >= 0, "at least 0");
    return this;
  }

  setConvergenceTol(tolerance: number): this {
    this.$tolerance = checked("The tolerance", tolerance, tolerance >= 0, "at least 0");
    return this;
  }

  setGradient(gradient: Gradient): this {
    this.$gradient = gradient;
    return this;
  }

  setUpdater(updater: Updater): this {
    this.$updater = updater;
    return this;
  }
}

export class GradientDescent extends Optimizer {
  $tolerance = 0.001;
  private stepSize = 1;
  private fraction = 1;

  static runMiniBatchSGD(
    data: Pairs,
    gradient: Gradient,
    updater: Updater,
    stepSize: number,
    numIterations: number,
    regParam: number,
    fraction: number,
    initial: Vector,
    tolerance = 0.001,
  ): Tuple2 {
    return new GradientDescent(gradient, updater)
      .setStepSize(stepSize)
      .setNumIterations(numIterations)
      .setRegParam(regParam)
      .setMiniBatchFraction(fraction)
      .setConvergenceTol(tolerance)
      .optimizeWithLossReturned(data, initial);
  }

  setStepSize(stepSize: number): this {
    this.stepSize = checked("The step size", stepSize, stepSize > 0, "above 0");
    return this;
  }

  setMiniBatchFraction(fraction: number): this {
    this.fraction = checked("miniBatchFraction", fraction, fraction > 0 && fraction <= 1, "in (0, 1]");
    return this;
  }

  protected $descend(examples: Examples, weights: Float64Array): Descent {
    const { $updater: updater, $regParam: regParam, fraction } = this;
    const all = new RDD("MapPartitionsRDD", "map", () => examples.map((part) => () => part));
    const losses: number[] = [];
    // The pass after the last step only measures the loss.
    for (let i = 1; i <= this.$numIterations + 1; i++) {
      reportIteration(i - 1, this.$numIterations);
      const batch = fraction < 1 ? partitionsOf(sample(all, false, fraction, BigInt(SAMPLING_SEED + i))) : examples;
      const mean = this.$mean(batch, weights);
      if (!mean) continue;
      losses.push(mean[0] + updater.$penalty(weights, regParam));
      if (i > this.$numIterations) break;
      const before = weights.slice();
      updater.$step(weights, mean[1], this.stepSize / Math.sqrt(i), regParam);
      if (losses.length > 1 && norm(minus(before, weights)) < this.$tolerance * Math.max(norm(weights), 1)) break;
    }
    return { weights, losses };
  }
}

export class LBFGS extends Optimizer {
  $tolerance = 1e-6;
  private memory = 10;

  static runLBFGS(
    data: Pairs,
    gradient: Gradient,
    updater: Updater,
    numCorrections: number,
    tolerance: number,
    numIterations: number,
    regParam: number,
    initial: Vector,
  ): Tuple2 {
    return new LBFGS(gradient, updater)
      .setNumCorrections(numCorrections)
      .setConvergenceTol(tolerance)
      .setNumIterations(numIterations)
      .setRegParam(regParam)
      .optimizeWithLossReturned(data, initial);
  }

  setNumCorrections(count: number): this {
    this.memory = checked("The number of corrections", count, count > 0, "above 0");
    return this;
  }

  protected $descend(examples: Examples, start: Float64Array): Descent {
    const objective = (weights: Float64Array, gradient: Float64Array): number => {
      const [loss, slope] = this.$mean(examples, weights) as [number, Float64Array];
      // The penalty's gradient is what a step of length 1 takes away when the loss is flat.
      const shrunk = weights.slice();
      this.$updater.$step(shrunk, gradient, 1, this.$regParam);
      gradient.set(addScaled(minus(weights, shrunk), 1, slope));
      return loss + this.$updater.$penalty(weights, this.$regParam);
    };
    const limits = { maxIter: this.$numIterations, tolerance: this.$tolerance, memory: this.memory };
    const { x, objectiveHistory } = lbfgs(objective, start, limits);
    return { weights: x, losses: objectiveHistory };
  }
}

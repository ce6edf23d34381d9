/** mllib's trainers of linear regressions, and the base of its linear classifiers: a loss, a penalty and an optimizer each. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { commonSize, featuresOf, partitionsOf, strayLabel } from "../data/partitions.ts";
import { appendBias, DenseVector, type Vector } from "../linalg/vectors.ts";
import { L1Updater, LeastSquaresGradient, SimpleUpdater, SquaredL2Updater } from "../optimization/gradients.ts";
import { GradientDescent, type Optimizer } from "../optimization/optimizers.ts";
import { LabeledPoint } from "./labeled-point.ts";
import { LassoModel, LinearRegressionModel, RidgeRegressionModel } from "./linear-models.ts";

export type Examples = readonly LabeledPoint[][];

export const withFeatures = (examples: Examples, change: (features: Vector) => Vector): Examples =>
  examples.map((part) => part.map(({ label, features }) => new LabeledPoint(label, change(features))));

export abstract class GeneralizedLinearAlgorithm<M> {
  abstract readonly optimizer: Optimizer;
  /** 0 for regression. */
  protected $numClasses = 0;
  private addsIntercept = false;
  private validates = true;
  private numFeatures = -1;

  protected abstract $model(weights: Vector, intercept: number): M;

  setIntercept(addsIntercept: boolean): this {
    this.addsIntercept = addsIntercept;
    return this;
  }

  isAddIntercept(): boolean {
    return this.addsIntercept;
  }

  setValidateData(validates: boolean): this {
    this.validates = validates;
    return this;
  }

  getNumFeatures(): number {
    return this.numFeatures;
  }

  run(input: RDD<LabeledPoint>, initial?: Vector): M {
    const examples = partitionsOf(input);
    this.numFeatures = commonSize(featuresOf(examples));
    const stray = this.validates && this.$numClasses > 0 ? strayLabel(examples, this.$numClasses) : undefined;
    if (stray !== undefined)
      throw new SparkException("The labels do not suit this trainer.").$withHint(
        `Labels must be whole numbers from 0 to ${this.$numClasses - 1}, but one is ${doubleToString(stray)}.`,
      );
    const [weights, intercept] = this.$fit(examples, initial);
    return this.$model(new DenseVector(weights), intercept);
  }

  /** An intercept is the weight of a last feature of 1. With more than two classes it stays among the weights. */
  protected $fit(examples: Examples, initial?: Vector): [weights: Float64Array, intercept: number] {
    const { addsIntercept, numFeatures } = this;
    const data = addsIntercept ? withFeatures(examples, appendBias) : examples;
    const isSingle = this.$numClasses <= 2;
    const size = isSingle ? numFeatures : (numFeatures + +addsIntercept) * (this.$numClasses - 1);
    const start = initial ?? new DenseVector(new Float64Array(size));
    const isApart = addsIntercept && isSingle;
    const { weights } = this.optimizer.$minimize(data, (isApart ? appendBias(start) : start).toArray());
    return isApart ? [weights.slice(0, -1), weights[numFeatures]] : [weights, 0];
  }
}

type SgdTrainer<M> = GeneralizedLinearAlgorithm<M> & { readonly optimizer: GradientDescent };

/** The `train` of a companion. The settings that follow `stepSize` differ by whether there is a penalty. */
export function training<M>(make: () => SgdTrainer<M>, isPenalized: boolean) {
  return (input: RDD<LabeledPoint>, numIterations: number, stepSize = 1, ...rest: unknown[]): M => {
    const trainer = make();
    const [regParam = 0.01, fraction = 1, initial] = isPenalized ? rest : [0, ...rest];
    trainer.optimizer
      .setNumIterations(numIterations)
      .setStepSize(stepSize)
      .setRegParam(regParam as number)
      .setMiniBatchFraction(fraction as number);
    return trainer.run(input, initial as Vector | undefined);
  };
}

export class LinearRegressionWithSGD extends GeneralizedLinearAlgorithm<LinearRegressionModel> {
  static train = training(() => new LinearRegressionWithSGD(), false);
  readonly optimizer = new GradientDescent(new LeastSquaresGradient(), new SimpleUpdater());
  protected $model = (weights: Vector, intercept: number): LinearRegressionModel =>
    new LinearRegressionModel(weights, intercept);
}

export class RidgeRegressionWithSGD extends GeneralizedLinearAlgorithm<RidgeRegressionModel> {
  static train = training(() => new RidgeRegressionWithSGD(), true);
  readonly optimizer = new GradientDescent(new LeastSquaresGradient(), new SquaredL2Updater()).setRegParam(0.01);
  protected $model = (weights: Vector, intercept: number): RidgeRegressionModel =>
    new RidgeRegressionModel(weights, intercept);
}

export class LassoWithSGD extends GeneralizedLinearAlgorithm<LassoModel> {
  static train = training(() => new LassoWithSGD(), true);
  readonly optimizer = new GradientDescent(new LeastSquaresGradient(), new L1Updater()).setRegParam(0.01);
  protected $model = (weights: Vector, intercept: number): LassoModel => new LassoModel(weights, intercept);
}

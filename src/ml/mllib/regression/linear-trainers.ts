/** mllib's trainers of linear models: a loss, a penalty and an optimizer each. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { fitLogistic } from "../../algorithms/linear/logistic.ts";
import { StandardScaler } from "../feature/vector-transformers.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import {
  HingeGradient,
  L1Updater,
  LeastSquaresGradient,
  LogisticGradient,
  SimpleUpdater,
  SquaredL2Updater,
} from "../optimization/gradients.ts";
import { GradientDescent, LBFGS, type Optimizer } from "../optimization/optimizers.ts";
import { appendBias } from "../util/ml-utils.ts";
import { commonSize, featuresOf, instancesOf, LabeledPoint, partitionsOf, strayLabel } from "./labeled-point.ts";
import {
  LassoModel,
  LinearRegressionModel,
  LogisticRegressionModel,
  RidgeRegressionModel,
  SVMModel,
} from "./linear-models.ts";

type Examples = readonly LabeledPoint[][];

const withFeatures = (examples: Examples, change: (features: Vector) => Vector): Examples =>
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

type Descending<M> = GeneralizedLinearAlgorithm<M> & { readonly optimizer: GradientDescent };

/** The `train` of a companion. The settings that follow `stepSize` differ by whether there is a penalty. */
function training<M>(make: () => Descending<M>, isPenalized: boolean) {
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

export class SVMWithSGD extends GeneralizedLinearAlgorithm<SVMModel> {
  static train = training(() => new SVMWithSGD(), true);
  readonly optimizer = new GradientDescent(new HingeGradient(), new SquaredL2Updater()).setRegParam(0.01);
  protected override $numClasses = 2;
  protected $model = (weights: Vector, intercept: number): SVMModel => new SVMModel(weights, intercept);
}

export class LogisticRegressionWithSGD extends GeneralizedLinearAlgorithm<LogisticRegressionModel> {
  static train = training(() => new LogisticRegressionWithSGD(), false);
  readonly optimizer = new GradientDescent(new LogisticGradient(), new SquaredL2Updater()).setRegParam(0.01);
  protected override $numClasses = 2;
  protected $model = (weights: Vector, intercept: number): LogisticRegressionModel =>
    new LogisticRegressionModel(weights, intercept);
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

export class LogisticRegressionWithLBFGS extends GeneralizedLinearAlgorithm<LogisticRegressionModel> {
  readonly optimizer = new LBFGS(new LogisticGradient(), new SquaredL2Updater());
  protected override $numClasses = 2;

  setNumClasses(numClasses: number): this {
    this.optimizer.setGradient(new LogisticGradient(numClasses));
    this.$numClasses = numClasses;
    return this;
  }

  protected $model(weights: Vector, intercept: number): LogisticRegressionModel {
    return new LogisticRegressionModel(weights, intercept, this.getNumFeatures(), this.$numClasses);
  }

  protected override $fit(examples: Examples, initial?: Vector): [Float64Array, number] {
    if (this.$numClasses === 2 && !(this.optimizer.$updater instanceof SimpleUpdater))
      return this.fitAsML(examples, initial);
    const scaler = new StandardScaler().$fit(featuresOf(examples));
    const [weights, intercept] = super.$fit(
      withFeatures(examples, (features) => scaler.transform(features)),
      initial,
    );
    const run = weights.length / (this.$numClasses - 1);
    for (let at = 0; at < weights.length; at += run)
      weights.set(scaler.transform(new DenseVector(weights.slice(at, at + this.getNumFeatures()))).values, at);
    return [weights, intercept];
  }

  /** Spark hands two classes with a penalty to spark.ml's LogisticRegression. */
  private fitAsML(examples: Examples, initial?: Vector): [Float64Array, number] {
    const data = instancesOf(examples);
    const { optimizer } = this;
    const fitIntercept = this.isAddIntercept();
    requireThat(strayLabel(examples, 2) === undefined, "Labels must be 0 or 1.");
    const positives = data.labels.reduce((sum, label) => sum + label, 0);
    if (fitIntercept && positives % data.numRows === 0)
      return [new Float64Array(data.numFeatures), positives > 0 ? Infinity : -Infinity];
    const { coefficients, intercepts } = fitLogistic(data, {
      isMultinomial: false,
      width: 1,
      classWeights: Float64Array.of(data.numRows - positives, positives),
      fitIntercept,
      standardization: true,
      regParam: optimizer.$regParam,
      elasticNetParam: +(optimizer.$updater instanceof L1Updater),
      maxIter: optimizer.$numIterations,
      tolerance: optimizer.$tolerance,
      // Spark's starting model always has an intercept, so it sets it aside when none is fitted.
      initial:
        initial?.size() === data.numFeatures && fitIntercept
          ? { coefficients: initial.toArray(), intercepts: Float64Array.of(1) }
          : undefined,
    });
    return [coefficients, fitIntercept ? intercepts[0] : 0];
  }
}

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { fitLogistic } from "../../algorithms/linear/logistic.ts";
import { featuresOf, instancesOf, strayLabel } from "../data/partitions.ts";
import { StandardScaler } from "../feature/vector-transformers.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import {
  HingeGradient,
  L1Updater,
  LogisticGradient,
  SimpleUpdater,
  SquaredL2Updater,
} from "../optimization/gradients.ts";
import { GradientDescent, LBFGS } from "../optimization/optimizers.ts";
import { type Examples, GeneralizedLinearAlgorithm, training, withFeatures } from "../regression/linear-trainers.ts";
import { LogisticRegressionModel, SVMModel } from "./linear-models.ts";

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

/** mllib's fitted linear models. */

import { None, type Option, Some } from "../../../scala/core/option.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { classNameOf } from "../../../scala/runtime/classes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { stored } from "../../api/util/column-formats.ts";
import { fromML, type Vector } from "../linalg/vectors.ts";
import { countIn, loadModel, type ModelFormat, saveModel } from "../model-files.ts";
import { margin } from "../optimization/gradients.ts";
import { Predicting } from "./labeled-point.ts";

const LINEAR = { weights: stored.oldVector, intercept: stored.double };
const THRESHOLDED = { ...LINEAR, threshold: stored.optional(stored.double) };

const nameOf = (model: object): string => classNameOf(model).replace("org.apache.spark.mllib.", "");
const regressor = (model: object): ModelFormat<typeof LINEAR> => ({
  name: nameOf(model),
  versions: ["1.0"],
  columns: LINEAR,
});
const classifier = (model: object): ModelFormat<typeof THRESHOLDED> => ({ ...regressor(model), columns: THRESHOLDED });

export abstract class GeneralizedLinearModel extends Predicting {
  constructor(
    readonly weights: Vector,
    readonly intercept: number,
  ) {
    super();
  }

  protected $requireSize(features: Vector, size: number): void {
    if (features.size() !== size)
      requireThat(false, `The model needs ${size} features, but a vector has ${features.size()}.`);
  }

  predict(features: Vector): number {
    this.$requireSize(features, this.weights.size());
    return margin(features, this.weights.toArray()) + this.intercept;
  }

  save(_: unknown, path: string): void {
    saveModel(path, regressor(this), { numFeatures: this.weights.size() }, [this]);
  }

  override toString(): string {
    return `${classNameOf(this)}: intercept = ${doubleToString(this.intercept)}, numFeatures = ${this.weights.size()}`;
  }
}

function loadRegressor<M>(Model: new (weights: Vector, intercept: number) => M, path: string): M {
  return loadModel(path, regressor(Model.prototype), ([row]) => new Model(fromML(row.weights), row.intercept));
}

export class LinearRegressionModel extends GeneralizedLinearModel {
  static load = (_: unknown, path: string): LinearRegressionModel => loadRegressor(LinearRegressionModel, path);
}

export class RidgeRegressionModel extends GeneralizedLinearModel {
  static load = (_: unknown, path: string): RidgeRegressionModel => loadRegressor(RidgeRegressionModel, path);
}

export class LassoModel extends GeneralizedLinearModel {
  static load = (_: unknown, path: string): LassoModel => loadRegressor(LassoModel, path);
}

abstract class ThresholdedModel extends GeneralizedLinearModel {
  abstract $threshold: number | null;

  constructor(
    weights: Vector,
    intercept: number,
    readonly numFeatures = weights.size(),
    readonly numClasses = 2,
  ) {
    super(weights, intercept);
  }

  protected $decide(score: number): number {
    return this.$threshold === null ? score : +(score > this.$threshold);
  }

  setThreshold(threshold: number | null): this {
    this.$threshold = threshold;
    return this;
  }

  clearThreshold(): this {
    return this.setThreshold(null);
  }

  getThreshold(): Option<unknown> {
    return this.$threshold === null ? None : new Some(boxDouble(this.$threshold));
  }

  override save(_: unknown, path: string): void {
    const { numFeatures, numClasses, weights, intercept, $threshold: threshold } = this;
    saveModel(path, classifier(this), { numFeatures, numClasses }, [{ weights, intercept, threshold }]);
  }

  override toString(): string {
    const threshold = this.$threshold === null ? "None" : doubleToString(this.$threshold);
    return `${super.toString()}, numClasses = ${this.numClasses}, threshold = ${threshold}`;
  }
}

function loadClassifier<M extends ThresholdedModel>(
  Model: new (...parts: ConstructorParameters<typeof ThresholdedModel>) => M,
  path: string,
): M {
  return loadModel(path, classifier(Model.prototype), ([{ weights, intercept, threshold }], notes) =>
    new Model(fromML(weights), intercept, countIn(notes, "numFeatures"), countIn(notes, "numClasses")).setThreshold(
      threshold,
    ),
  );
}

export class SVMModel extends ThresholdedModel {
  static load = (_: unknown, path: string): SVMModel => loadClassifier(SVMModel, path);
  $threshold: number | null = 0;

  override predict(features: Vector): number {
    return this.$decide(super.predict(features));
  }
}

export class LogisticRegressionModel extends ThresholdedModel {
  static load = (_: unknown, path: string): LogisticRegressionModel => loadClassifier(LogisticRegressionModel, path);
  $threshold: number | null = 0.5;

  constructor(weights: Vector, intercept: number, numFeatures = weights.size(), numClasses = 2) {
    super(weights, intercept, numFeatures, numClasses);
    const extra = weights.size() / (numClasses - 1) - numFeatures;
    requireThat(
      extra === 0 || (extra === 1 && numClasses > 2),
      `${weights.size()} weights do not fit ${numFeatures} features and ${numClasses} classes.`,
    );
  }

  /** With more than two classes, each but the first has a run of weights, which may end with its intercept. */
  override predict(features: Vector): number {
    const { numClasses, numFeatures } = this;
    if (numClasses === 2) return this.$decide(1 / (1 + Math.exp(-super.predict(features))));
    this.$requireSize(features, numFeatures);
    const weights = this.weights.toArray();
    const run = weights.length / (numClasses - 1);
    let [best, bestScore] = [0, 0];
    for (let k = 1; k < numClasses; k++) {
      const score = margin(features, weights, (k - 1) * run) + (run > numFeatures ? weights[k * run - 1] : 0);
      if (score > bestScore) [best, bestScore] = [k, score];
    }
    return best;
  }
}

/** mllib's fitted linear classifiers. */

import { None, type Option, Some } from "../../../scala/core/option.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { stored } from "../../api/util/column-formats.ts";
import { fromML, type Vector } from "../linalg/vectors.ts";
import { countIn, loadModel, type ModelFormat, saveModel } from "../model-files.ts";
import { margin } from "../optimization/gradients.ts";
import { GeneralizedLinearModel, LINEAR_COLUMNS, linearFormat } from "../regression/linear-models.ts";

const THRESHOLDED = { ...LINEAR_COLUMNS, threshold: stored.optional(stored.double) };

const classifier = (model: object): ModelFormat<typeof THRESHOLDED> => ({
  ...linearFormat(model),
  columns: THRESHOLDED,
});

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

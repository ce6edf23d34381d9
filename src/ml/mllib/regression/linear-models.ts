/** mllib's fitted linear regressions, and what its linear classifiers share with them. */

import { classNameOf } from "../../../scala/runtime/classes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { stored } from "../../api/util/column-formats.ts";
import { fromML, type Vector } from "../linalg/vectors.ts";
import { loadModel, type ModelFormat, saveModel } from "../model-files.ts";
import { margin } from "../optimization/gradients.ts";
import { VectorPredictor } from "../vector-predictor.ts";

export const LINEAR_COLUMNS = { weights: stored.oldVector, intercept: stored.double };

const nameOf = (model: object): string => classNameOf(model).replace("org.apache.spark.mllib.", "");
export const linearFormat = (model: object): ModelFormat<typeof LINEAR_COLUMNS> => ({
  name: nameOf(model),
  versions: ["1.0"],
  columns: LINEAR_COLUMNS,
});

export abstract class GeneralizedLinearModel extends VectorPredictor {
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
    saveModel(path, linearFormat(this), { numFeatures: this.weights.size() }, [this]);
  }

  override toString(): string {
    return `${classNameOf(this)}: intercept = ${doubleToString(this.intercept)}, numFeatures = ${this.weights.size()}`;
  }
}

function loadRegressor<M>(Model: new (weights: Vector, intercept: number) => M, path: string): M {
  return loadModel(path, linearFormat(Model.prototype), ([row]) => new Model(fromML(row.weights), row.intercept));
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

/** Linear regression and its model. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { MOST_NORMAL_FEATURES, weightedLeastSquares } from "../../algorithms/linear/least-squares.ts";
import { fitRegression, type RegressionFit } from "../../algorithms/linear/regression.ts";
import { predictRows } from "../../algorithms/linear/rows.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { elasticNetParam } from "../param/shared/specs.ts";
import { above, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { LINEAR_PARAMS } from "./linear-params.ts";
import { LinearRegressionSummary, LinearRegressionTrainingSummary } from "./linear-summary.ts";

const PARAMS = {
  ...LINEAR_PARAMS,
  elasticNetParam,
  solver: param("String", "normal solves equations, l-bfgs iterates over the rows, and auto prefers the first.", {
    default: "auto",
    rule: oneOf("auto", "normal", "l-bfgs"),
  }),
  loss: param("String", "What to minimize: squaredError, or huber, which outliers sway less.", {
    default: "squaredError",
    rule: oneOf("squaredError", "huber"),
  }),
  epsilon: param("Double", "For the huber loss, how many scales away an error is an outlier.", {
    default: 1.35,
    rule: above(1),
  }),
};

export class LinearRegression extends withParams(Predictor, PARAMS) {
  static readonly MAX_FEATURES_FOR_NORMAL_SOLVER = MOST_NORMAL_FEATURES;

  constructor(uid = randomUID("linReg")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    if (this.getLoss() === "huber") {
      requireThat(this.getSolver() !== "normal", 'The huber loss needs the solver "auto" or "l-bfgs".');
      requireThat(
        this.getElasticNetParam() === 0,
        "The huber loss takes only an L2 penalty: set elasticNetParam to 0.",
      );
    }
    return super.transformSchema(schema);
  }

  $fit(dataset: Dataset): LinearRegressionModel {
    const data = this.$instances(dataset);
    const [solver, standardization] = [this.getSolver(), this.getStandardization()];
    const epsilon = this.getLoss() === "huber" ? this.getEpsilon() : undefined;
    const settings = {
      fitIntercept: this.getFitIntercept(),
      regParam: this.getRegParam(),
      elasticNetParam: this.getElasticNetParam(),
      maxIter: this.getMaxIter(),
      tolerance: this.getTol(),
    };
    const isNormal = solver === "normal" || (solver === "auto" && !epsilon && data.numFeatures <= MOST_NORMAL_FEATURES);
    const fit: RegressionFit = isNormal
      ? weightedLeastSquares(data, { ...settings, standardizeFeatures: standardization, standardizeLabel: true })
      : fitRegression(data, { ...settings, standardization, epsilon });
    const dense = new DenseVector(fit.coefficients);
    const coefficients = isNormal ? dense : fit.isConstant ? dense.toSparse() : dense.compressed();
    const model = this.copyValues(new LinearRegressionModel(this.uid, coefficients, fit.intercept, fit.scale));
    model.$summary = new LinearRegressionTrainingSummary(model, dataset, fit);
    return model;
  }
}

const DATA = { intercept: stored.double, coefficients: stored.vector, scale: stored.optional(stored.double) };

export class LinearRegressionModel extends withParams(PredictionModel, PARAMS, { only: [] }) {
  constructor(
    uid: string,
    readonly coefficients: Vector,
    readonly intercept: number,
    readonly scale = 1,
  ) {
    super(uid, coefficients.size());
  }

  $predict(features: VectorColumn): Float64Array {
    return predictRows(features, this.coefficients.toArray(), this.intercept);
  }

  evaluate(dataset: Dataset): LinearRegressionSummary {
    return new LinearRegressionSummary(this, dataset);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): LinearRegressionModel {
    const { coefficients, intercept, scale } = saved.row(DATA);
    return new LinearRegressionModel(saved.uid, coefficients, intercept, scale ?? 1);
  }

  override toString(): string {
    return `LinearRegressionModel: uid=${this.uid}, numFeatures=${this.numFeatures}`;
  }
}

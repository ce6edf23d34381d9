/** Accelerated failure time regression and its model. */

import { RuntimeException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { linearScores } from "../../algorithms/linear/rows.ts";
import { fitSurvival } from "../../algorithms/linear/survival.ts";
import { vectorField } from "../attribute/metadata.ts";
import { type Output, vectorsFromVectors } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { requireNumeric } from "../data/schema.ts";
import { columnOfVector } from "../data/vector-columns.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { aggregationDepth, fitIntercept, maxBlockSizeInMB, maxIter, tol } from "../param/shared/specs.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  aggregationDepth,
  fitIntercept,
  maxBlockSizeInMB,
  maxIter: { ...maxIter, default: 100 },
  tol,
  censorCol: param("String", "The column that is 1 where the end was seen, and 0 where it was not.", {
    default: "censor",
  }),
  quantilesCol: param("String", "The column of lifetimes at quantileProbabilities, if one is wanted."),
  quantileProbabilities: param("Array[Double]", "The probabilities of the quantiles to predict.", {
    default: Float64Array.of(0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99),
    rule: {
      expected: "one or more numbers in (0, 1)",
      accepts: (values) => values.length > 0 && values.every((value) => value > 0 && value < 1),
    },
  }),
};

export class AFTSurvivalRegression extends withParams(Predictor, PARAMS) {
  constructor(uid = randomUID("aftSurvReg")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    requireNumeric(schema, this.getCensorCol());
    return super.transformSchema(schema);
  }

  override $outputFields(): StructField[] {
    return [vectorField(this.$column("quantilesCol") ?? ""), ...super.$outputFields()];
  }

  $fit(dataset: Dataset): AFTSurvivalRegressionModel {
    const [data, censorCol] = [this.$instances(dataset), this.getCensorCol()];
    requireThat(data.numRows > 0, "There is nothing to learn from: the dataset is empty.");
    const ended = new Table(dataset, [censorCol]).finiteNumbers(censorCol);
    const flag = ended.find((value) => value !== 0 && value !== 1);
    if (flag !== undefined)
      throw new RuntimeException(`Column ${censorCol} must hold 0 or 1, but it holds ${doubleToString(flag)}.`);
    const time = data.labels.find((value) => value <= 0);
    requireThat(
      time === undefined,
      () =>
        `The lifetimes in column ${this.getLabelCol()} must be above 0, but one is ${doubleToString(time as number)}.`,
    );
    const limits = { maxIter: this.getMaxIter(), tolerance: this.getTol() };
    const { coefficients, intercept, scale } = fitSurvival(data, ended, this.getFitIntercept(), limits);
    return new AFTSurvivalRegressionModel(this.uid, new DenseVector(coefficients), intercept, scale);
  }
}

const DATA = { coefficients: stored.vector, intercept: stored.double, scale: stored.double };

export class AFTSurvivalRegressionModel extends withParams(PredictionModel, PARAMS, {
  only: ["quantileProbabilities", "quantilesCol"],
}) {
  constructor(
    uid: string,
    readonly coefficients: Vector,
    readonly intercept: number,
    readonly scale: number,
  ) {
    super(uid, coefficients.size());
  }

  $predict(features: VectorColumn): Float64Array {
    const linear = { coefficients: this.coefficients.toArray(), intercepts: Float64Array.of(this.intercept) };
    return linearScores(linear, features).map(Math.exp);
  }

  private $quantiles(features: VectorColumn, probabilities: Float64Array): Float64Array {
    const factors = probabilities.map((p) => Math.exp(Math.log(-Math.log1p(-p)) * this.scale));
    const [lifetimes, size] = [this.$predict(features), factors.length];
    return new Float64Array(lifetimes.length * size).map(
      (_, at) => lifetimes[Math.floor(at / size)] * factors[at % size],
    );
  }

  predictQuantiles(features: Vector): Vector {
    return new DenseVector(this.$quantiles(columnOfVector(features), this.getQuantileProbabilities()));
  }

  override $predictionOutputs(): Output[] {
    const probabilities = this.getQuantileProbabilities();
    const field = vectorField(this.$column("quantilesCol") ?? "", probabilities.length);
    const compute = (rows: VectorColumn): Float64Array => this.$quantiles(rows, probabilities);
    return [
      ...super.$predictionOutputs(),
      vectorsFromVectors(field, this.getFeaturesCol(), probabilities.length, compute),
    ];
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): AFTSurvivalRegressionModel {
    const { coefficients, intercept, scale } = saved.row(DATA);
    return new AFTSurvivalRegressionModel(saved.uid, coefficients, intercept, scale);
  }

  override toString(): string {
    return `AFTSurvivalRegressionModel: uid=${this.uid}, numFeatures=${this.numFeatures}`;
  }
}

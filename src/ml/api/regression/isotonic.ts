/** Isotonic regression and its model. */

import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { VectorType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { eachVector } from "../../algorithms/data/instances.ts";
import { fitMonotonic, heightAt, type MonotonicCurve } from "../../algorithms/isotonic.ts";
import { numberField } from "../attribute/metadata.ts";
import { numbersFromVectors, type Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireNumeric, requireType } from "../data/schema.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { featuresCol, labelCol, predictionCol, weightCol } from "../param/shared/specs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  featuresCol,
  labelCol,
  predictionCol,
  weightCol,
  isotonic: param("Boolean", "Whether the curve rises; otherwise it falls.", { default: true }),
  featureIndex: param("Int", "Which entry to use, if the features are vectors.", { default: 0, rule: atLeast(0) }),
};

function holdsVectors(schema: StructType, name: string): boolean {
  const field = requireType(
    schema,
    name,
    "vector or double",
    (type) => type.kind === "double" || type.equals(VectorType),
  );
  return field.dataType.kind === "vector";
}

export class IsotonicRegression extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("isoReg")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    holdsVectors(schema, this.getFeaturesCol());
    requireNumeric(schema, this.getLabelCol());
    if (this.$column("weightCol")) requireNumeric(schema, this.getWeightCol());
    return appendFields(schema, [numberField(this.getPredictionCol())]);
  }

  $fit(dataset: Dataset): IsotonicRegressionModel {
    const [features, labels, weights] = [this.getFeaturesCol(), this.getLabelCol(), this.$column("weightCol")];
    const table = new Table(dataset, [features, labels, weights]);
    const isVector = holdsVectors(dataset.schema(), features);
    if (isVector) table.finiteVectors(features);
    const xs = isVector ? table.entries(features, this.getFeatureIndex()) : table.finiteNumbers(features);
    const curve = fitMonotonic(xs, table.finiteNumbers(labels), table.weights(weights), this.getIsotonic());
    return new IsotonicRegressionModel(this.uid, curve);
  }
}

const DATA = { boundaries: stored.doubles, predictions: stored.doubles, isotonic: stored.boolean };

export class IsotonicRegressionModel extends withParams(Model, PARAMS, {
  only: ["featuresCol", "predictionCol", "featureIndex"],
}) {
  readonly numFeatures = 1;

  constructor(
    uid: string,
    private readonly $curve: MonotonicCurve,
  ) {
    super(uid);
  }

  boundaries(): DenseVector {
    return new DenseVector(this.$curve.boundaries);
  }

  predictions(): DenseVector {
    return new DenseVector(this.$curve.predictions);
  }

  predict(value: number): number {
    return heightAt(this.$curve, value);
  }

  override $outputs(schema: StructType): Output[] {
    const [input, index] = [this.getFeaturesCol(), this.getFeatureIndex()];
    const field = numberField(this.getPredictionCol(), { type: "numeric" });
    const fromVectors = numbersFromVectors(field, input, (rows) => {
      const heights = new Float64Array(rows.length);
      eachVector(rows, index + 1, (values, at, row) => {
        heights[row] = this.predict(values[at + index]);
      });
      return heights;
    });
    const fromNumbers: Output = {
      field: new StructField(field.name, field.dataType, schema.apply(input).nullable, field.metadata),
      inputs: [input],
      compute: ([xs]) =>
        new NumberColumn(
          numbersOf(xs).map((x) => this.predict(x)),
          xs.valid,
        ),
    };
    return [holdsVectors(schema, input) ? fromVectors : fromNumbers];
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, { ...this.$curve, isotonic: this.getIsotonic() });
  }

  static $load(saved: SavedStage): IsotonicRegressionModel {
    const { boundaries, predictions } = saved.row(DATA);
    requireIntact(boundaries.length === predictions.length, "its boundaries and predictions differ in number");
    return new IsotonicRegressionModel(saved.uid, { boundaries, predictions });
  }

  override toString(): string {
    return `IsotonicRegressionModel: uid=${this.uid}, numFeatures=1`;
  }
}

/** What all supervised learners and their models share: the label, features and prediction columns. */

import type { Dataset } from "../../sql/api/dataset.ts";
import type { VectorColumn } from "../../sql/columns/vector-column.ts";
import type { StructField, StructType } from "../../sql/types/struct-type.ts";
import type { Instances } from "../algorithms/data/instances.ts";
import { numberField } from "./attribute/metadata.ts";
import { numbersFromVectors, type Output } from "./data/outputs.ts";
import { readInstances } from "./data/read.ts";
import { appendFields, requireExamples, requireNumeric, requireVector } from "./data/schema.ts";
import { columnOfVector } from "./data/vector-columns.ts";
import type { Vector } from "./linalg/vectors.ts";
import { featuresCol, labelCol, predictionCol } from "./param/shared/specs.ts";
import { withParams } from "./param/with-params.ts";
import { Estimator, Model } from "./stages.ts";

const PARAMS = { labelCol, featuresCol, predictionCol };

/** The columns that a model learnt from, whose metadata names its features and classes. */
export interface TrainingFields {
  readonly features: StructField;
  readonly label: StructField;
}

export abstract class Predictor extends withParams(Estimator, PARAMS, { result: "Learner" }) {
  transformSchema(schema: StructType): StructType {
    requireExamples(schema, this.getFeaturesCol(), this.getLabelCol());
    const weightCol = this.$column("weightCol");
    if (weightCol) requireNumeric(schema, weightCol);
    return appendFields(
      schema,
      this.$outputFields().filter((field) => field.name !== ""),
    );
  }

  override fit(dataset: Dataset): Model {
    const model = super.fit(dataset);
    const { fields } = dataset.schema();
    const [features, label] = [this.getFeaturesCol(), this.getLabelCol()].map((name) =>
      fields.find((field) => field.name === name),
    );
    if (features && label && model instanceof PredictionModel) model.$learntFrom({ features, label });
    return model;
  }

  /** The columns that the model will add, as far as they are known before fitting. */
  $outputFields(): StructField[] {
    return [numberField(this.getPredictionCol())];
  }

  /** The labels, weights and features, all present and finite. */
  $instances(dataset: Dataset): Instances {
    return readInstances(dataset, this);
  }
}

export abstract class PredictionModel extends withParams(Model, PARAMS, {
  only: ["featuresCol", "predictionCol"],
  result: "M",
}) {
  /** Absent in a loaded model: Spark's format has no place for them. */
  $trainingFields?: TrainingFields;

  constructor(
    uid: string,
    readonly numFeatures: number,
  ) {
    super(uid);
  }

  $learntFrom(fields: TrainingFields): void {
    this.$trainingFields = fields;
  }

  /** The prediction for each row of a batch, in which no vector is null. */
  abstract $predict(features: VectorColumn): Float64Array;

  predict(features: Vector): number {
    return this.$predict(columnOfVector(features))[0];
  }

  override $outputs(schema: StructType): Output[] {
    requireVector(schema, this.getFeaturesCol());
    return this.$predictionOutputs().filter((output) => output.field.name !== "");
  }

  /** Every column that the model can add. Those with an empty name are left out. */
  $predictionOutputs(): Output[] {
    const field = numberField(this.getPredictionCol(), { type: "numeric" });
    return [numbersFromVectors(field, this.getFeaturesCol(), (features) => this.$predict(features))];
  }
}

// TypeScript lets a mixin extend only a constructor whose parameters are `any`.
// biome-ignore lint/suspicious/noExplicitAny: see above
export type ModelClass = abstract new (...args: any[]) => PredictionModel;

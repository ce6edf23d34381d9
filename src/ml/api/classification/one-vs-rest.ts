/** Many classes from a classifier of two: one model for each class against all the others. */

import { host } from "../../../scala/runtime/host.ts";
import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { alias, call, type Expression, literal } from "../../../sql/expressions/expression.ts";
import { metadataFromJson } from "../../../sql/io/json/schema.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";
import type { Metadata } from "../../../sql/types/metadata.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { attributeOf, numberField, numCategoriesOf } from "../attribute/metadata.ts";
import { checkClassLabels } from "../data/labels.ts";
import type { Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { columnNamed, distinctOf } from "../data/remote-summaries.ts";
import { ParamMap } from "../param/param.ts";
import { parallelism, weightCol } from "../param/shared/specs.ts";
import { param } from "../param/spec.ts";
import { declareAll, withParams } from "../param/with-params.ts";
import { requireIntact } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { ClassificationModel, Classifier } from "./classifier.ts";
import { MOST_CLASSES } from "./linear.ts";

const PARAMS = {
  weightCol,
  classifier: param("Classifier[_, _, _]", "The classifier that tells one class from the rest."),
};

export class OneVsRest extends withParams(Classifier, { ...PARAMS, parallelism }) {
  /** Spark's class is no Classifier, so it declares the params that this one inherits. */
  static declarations = (): string => declareAll(OneVsRest.prototype, () => true);

  constructor(uid = randomUID("oneVsRest")) {
    super(uid);
  }

  $fit(dataset: Dataset): OneVsRestModel {
    const [classifier, labelCol] = [this.getClassifier() as Classifier, this.getLabelCol()];
    const weights = classifier.hasParam("weightCol") ? this.$column("weightCol") : undefined;
    if (this.$column("weightCol") && !weights)
      host.note(`${classifier.uid} takes no weights, so weightCol is not used`);
    const kept = weights ? [this.getFeaturesCol(), weights] : [this.getFeaturesCol()];
    const isRemote = dataset.server !== undefined;
    const table = isRemote
      ? new Table(distinctOf(dataset, labelCol), [labelCol])
      : new Table(dataset, [labelCol, ...kept]);
    const labels = table.finiteNumbers(labelCol);
    if (labels.length === 0) throw new SparkException("There is nothing to learn from: the dataset is empty.");
    const attribute = attributeOf(dataset.schema().apply(labelCol));
    checkClassLabels(labels, labelCol, numCategoriesOf(attribute) ?? MOST_CLASSES);
    const numClasses = numCategoriesOf(attribute) ?? labels.reduce((a, b) => Math.max(a, b)) + 1;

    const fields = kept.map((name) => dataset.schema().apply(name));
    const parts = isRemote ? [] : kept.map((name) => table.parts(name));
    function againstRest(index: number, target: StructField): Dataset {
      if (isRemote) {
        const child = call("=", columnNamed(labelCol), literal(index, DoubleType));
        const isOwn: Expression = { kind: "cast", child, dataType: DoubleType };
        return dataset.project([alias(isOwn, target.name, target.metadata), ...kept.map(columnNamed)]);
      }
      const partitions = table.shape.partitionEnds.map((end, i, ends) => [
        new NumberColumn(labels.subarray(ends[i - 1] ?? 0, end).map((label) => +(label === index))),
        ...parts.map((column) => column[i]),
      ]);
      return frameOf(new StructType([target, ...fields]), partitions);
    }
    const models = Array.from({ length: numClasses }, (_, index) => {
      const target = numberField(`mc2b$${index}`, { type: "binary", name: "label" });
      const columns = new ParamMap()
        .put(classifier.labelCol, target.name)
        .put(classifier.featuresCol, this.getFeaturesCol())
        .put(classifier.predictionCol, this.getPredictionCol());
      if (weights) columns.put(classifier.getParam("weightCol"), weights);
      return classifier.$fitWith(againstRest(index, target), columns) as ClassificationModel;
    });
    const nominal = { type: "nominal", name: "label", numValues: numClasses } as const;
    const { metadata } = numberField(labelCol, attribute.type === "numeric" ? nominal : attribute);
    return new OneVsRestModel(this.uid, metadata, models);
  }

  override $isComposite(): boolean {
    return true;
  }

  override $save(saving: StageWriter): void {
    saving.stage("classifier", this.getClassifier());
  }

  static $load(saved: SavedStage): OneVsRest {
    const stage = new OneVsRest(saved.uid);
    return stage.set(stage.classifier, saved.stage("classifier"));
  }

  override copy(extra: ParamMap): OneVsRest {
    const copied = this.defaultCopy(extra);
    return copied.isDefined(this.classifier) ? copied.set(this.classifier, copied.getClassifier().copy(extra)) : copied;
  }
}

export class OneVsRestModel extends withParams(ClassificationModel, PARAMS, { only: [] }) {
  static declarations = (): string =>
    declareAll(OneVsRestModel.prototype, (name) => ["featuresCol", "predictionCol", "rawPredictionCol"].includes(name));

  constructor(
    uid: string,
    readonly $labelMetadata: Metadata,
    readonly models: readonly ClassificationModel[],
  ) {
    super(uid, models[0].numFeatures, models.length);
  }

  $rawScores(features: VectorColumn): Float64Array {
    const scores = new Float64Array(features.length * this.numClasses);
    for (const [k, model] of this.models.entries()) {
      const [own, size] = [model.$rawScores(features), model.$numScores()];
      for (let row = 0; row < features.length; row++) scores[row * this.numClasses + k] = own[row * size + 1];
    }
    return scores;
  }

  override $transform(dataset: Dataset): Dataset {
    if (!dataset.server) return super.$transform(dataset);
    return (require("./one-vs-rest-remote.ts") as typeof import("./one-vs-rest-remote.ts")).plannedVotes(this, dataset);
  }

  override $predictionOutputs(): Output[] {
    const [raw, prediction] = super.$predictionOutputs();
    return [
      raw,
      { ...prediction, field: new StructField(prediction.field.name, DoubleType, false, this.$labelMetadata) },
    ];
  }

  override copy(extra: ParamMap): OneVsRestModel {
    const models = this.models.map((model) => model.copy(extra) as ClassificationModel);
    return this.copyValues(new OneVsRestModel(this.uid, this.$labelMetadata, models), extra).setParent(this.parent);
  }

  override $isComposite(): boolean {
    return true;
  }

  override $save(saving: StageWriter): void {
    Object.assign(saving.notes, { labelMetadata: this.$labelMetadata.json(), numClasses: this.numClasses });
    saving.stage("classifier", this.getClassifier());
    for (const [k, model] of this.models.entries()) saving.stage(`model_${k}`, model);
  }

  static $load(saved: SavedStage): OneVsRestModel {
    const length = saved.number("numClasses");
    const labelMetadata = metadataFromJson(saved.text("labelMetadata"));
    requireIntact(length > 0 && labelMetadata, "its metadata does not describe the classes");
    const models = Array.from({ length }, (_, k) => saved.stage<ClassificationModel>(`model_${k}`));
    const model = new OneVsRestModel(saved.uid, labelMetadata, models);
    return model.set(model.classifier, saved.stage("classifier"));
  }

  override toString(): string {
    const sizes = `numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
    return `${this.$describe("OneVsRestModel", ["classifier"])}, ${sizes}`;
  }
}

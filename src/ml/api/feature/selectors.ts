/** The estimators that choose which features to keep. */

import { unbox } from "../../../scala/runtime/boxes.ts";
import { classNameOf } from "../../../scala/runtime/classes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { openHashOrder } from "../../../sql/columns/open-hash-order.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import {
  anovaPValues,
  regressionPValues,
  SELECTION_RULES,
  selectFeatures,
} from "../../algorithms/feature/selection.ts";
import { independenceOfFeatures } from "../../algorithms/statistics/chi-square.ts";
import { ColumnSummary } from "../../algorithms/statistics/column-summary.ts";
import { type Attribute, featureAttributesOf, vectorField } from "../attribute/metadata.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { readInstances } from "../data/read.ts";
import { appendFields, requireNumeric, requireVector } from "../data/schema.ts";
import type { Params } from "../param/params.ts";
import { featuresCol, labelCol, outputCol } from "../param/shared/specs.ts";
import { atLeast, oneOf, param, within } from "../param/spec.ts";
import { type Accessors, withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { slicer } from "./vector-slicer.ts";
import { readVectors } from "./vector-stage.ts";

const COLUMNS = { featuresCol, outputCol };
const COLUMNS_ONLY = { only: ["featuresCol", "outputCol"] } as const;
const DATA = { selectedFeatures: stored.ints };

function selectedSchema(stage: Params & Accessors<typeof COLUMNS>, schema: StructType): StructType {
  requireVector(schema, stage.getFeaturesCol());
  const labels = stage.$column("labelCol");
  if (labels) requireNumeric(schema, labels);
  return appendFields(schema, [vectorField(stage.getOutputCol())]);
}

function readTested(dataset: Dataset, stage: ChiSqSelector | UnivariateFeatureSelector): Instances {
  const data = readInstances(dataset, stage);
  requireThat(data.numRows > 0, "The dataset is empty, so there is nothing to fit.");
  return data;
}

const chiSquarePValues = (data: Instances): Float64Array =>
  Float64Array.from(independenceOfFeatures(data), ({ pValue }) => pValue);

/** Where Spark need not rank the features, it lists them as its shuffle leaves them. */
function inShuffleOrder(chosen: Int32Array, { numFeatures, blocks }: Instances): Int32Array {
  const [all, kept] = [Array.from({ length: numFeatures }, (_, index) => index), new Set(chosen)];
  const shuffled = blocks.flatMap((_, part) =>
    openHashOrder(openHashOrder(all).filter((index) => index % blocks.length === part)),
  );
  return Int32Array.from(shuffled.filter((index) => kept.has(index)));
}

class SelectorModel extends Model {
  /** What a feature is taken for when the input's metadata does not say. */
  protected readonly $assumed: Attribute = { type: "numeric" };

  constructor(
    uid: string,
    readonly selectedFeatures: Int32Array,
  ) {
    super(uid);
  }

  override $outputs(this: SelectorModel & Accessors<typeof COLUMNS>, schema: StructType): Output[] {
    const input = requireVector(schema, this.getFeaturesCol());
    const [attributes, chosen] = [featureAttributesOf(input), this.selectedFeatures.toSorted()];
    const kept = Array.from(chosen, (index) => attributes?.[index] ?? this.$assumed);
    return [fromVectors(vectorField(this.getOutputCol(), kept), input.name, slicer(input.name, chosen))];
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static override $load(saved: SavedStage): SelectorModel {
    return new this(saved.uid, saved.row(DATA).selectedFeatures);
  }

  override toString(): string {
    const title = classNameOf(this).split(".").at(-1);
    return `${title}: uid=${this.uid}, numSelectedFeatures=${this.selectedFeatures.length}`;
  }
}

const rule = param("String", "The rule by which p-values choose features.", {
  default: "numTopFeatures",
  rule: oneOf(...SELECTION_RULES),
});

const level = { default: 0.05, rule: within(0, 1) };

const CHI_SQUARE = {
  ...COLUMNS,
  labelCol,
  selectorType: rule,
  numTopFeatures: param("Int", "How many of the best features to keep.", { default: 50, rule: atLeast(1) }),
  percentile: param("Double", "What share of the features to keep.", { ...level, default: 0.1 }),
  fpr: param("Double", "The p-value below which a feature stays.", level),
  fdr: param("Double", "The expected share of kept features that may be false finds.", level),
  fwe: param("Double", "The chance allowed that any kept feature is a false find.", level),
};

export class ChiSqSelector extends withParams(Estimator, CHI_SQUARE) {
  constructor(uid = randomUID("chiSqSelector")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return selectedSchema(this, schema);
  }

  $fit(dataset: Dataset): ChiSqSelectorModel {
    const type = this.getSelectorType();
    const threshold = unbox(this.getOrDefault(this.getParam(type)));
    return new ChiSqSelectorModel(
      this.uid,
      selectFeatures(chiSquarePValues(readTested(dataset, this)), type, threshold).sort(),
    );
  }
}

export class ChiSqSelectorModel extends withParams(SelectorModel, CHI_SQUARE, COLUMNS_ONLY) {
  protected override readonly $assumed: Attribute = { type: "nominal" };
}

const kind = { rule: oneOf("categorical", "continuous") };

const UNIVARIATE = {
  ...COLUMNS,
  labelCol,
  featureType: param("String", "What kind of values the features hold.", kind),
  labelType: param("String", "What kind of values the label holds.", kind),
  selectionMode: rule,
  selectionThreshold: param("Double", "The count, share or p-value that the rule goes by: 50, 0.1 or 0.05 unless set."),
};

export class UnivariateFeatureSelector extends withParams(Estimator, UNIVARIATE) {
  constructor(uid = randomUID("UnivariateFeatureSelector")) {
    super(uid);
  }

  private threshold(): number {
    const mode = this.getSelectionMode() as "numTopFeatures" | "percentile" | "fpr" | "fdr" | "fwe";
    if (!this.isSet(this.selectionThreshold)) return CHI_SQUARE[mode].default as number;
    const threshold = this.getSelectionThreshold();
    const isCount = mode === "numTopFeatures";
    requireThat(
      isCount ? Number.isInteger(threshold) && threshold >= 1 : threshold >= 0 && threshold <= 1,
      `For ${mode}, selectionThreshold must be ${isCount ? "a whole number above 0" : "in [0, 1]"}, not ${threshold}.`,
    );
    return threshold;
  }

  transformSchema(schema: StructType): StructType {
    this.threshold();
    requireThat(this.isSet(this.featureType) && this.isSet(this.labelType), "Set both featureType and labelType.");
    return selectedSchema(this, schema);
  }

  $fit(dataset: Dataset): UnivariateFeatureSelectorModel {
    const [features, label] = [this.getFeatureType(), this.getLabelType()];
    requireThat(features === "continuous" || label === "categorical", "Categorical features need a categorical label.");
    const ofContinuous = label === "categorical" ? anovaPValues : regressionPValues;
    const [data, mode] = [readTested(dataset, this), this.getSelectionMode()];
    const pValues = (features === "continuous" ? ofContinuous : chiSquarePValues)(data);
    const chosen = selectFeatures(pValues, mode, this.threshold());
    const needsRanks = mode !== "fpr" && mode !== "fwe";
    return new UnivariateFeatureSelectorModel(this.uid, needsRanks ? chosen : inShuffleOrder(chosen, data));
  }
}

export class UnivariateFeatureSelectorModel extends withParams(SelectorModel, UNIVARIATE, COLUMNS_ONLY) {}

const VARIANCE = {
  ...COLUMNS,
  varianceThreshold: param("Double", "A feature stays if its variance is above this.", {
    default: 0,
    rule: atLeast(0),
  }),
};

export class VarianceThresholdSelector extends withParams(Estimator, VARIANCE) {
  constructor(uid = randomUID("VarianceThresholdSelector")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return selectedSchema(this, schema);
  }

  $fit(dataset: Dataset): VarianceThresholdSelectorModel {
    const summary = ColumnSummary.of(readVectors(dataset, this.getFeaturesCol()));
    const [min, max, variances, threshold] = [
      summary.min(),
      summary.max(),
      summary.variance(),
      this.getVarianceThreshold(),
    ];
    // Rounding can leave a constant feature a little variance.
    const varied = Int32Array.from(variances.keys()).filter((j) => min[j] !== max[j] && variances[j] > threshold);
    return new VarianceThresholdSelectorModel(this.uid, varied);
  }
}

export class VarianceThresholdSelectorModel extends withParams(SelectorModel, VARIANCE, COLUMNS_ONLY) {}

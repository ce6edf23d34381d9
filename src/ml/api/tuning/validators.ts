/** Tuning by cross-validation, and by one split into training and validation rows. */
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { datasetSampling } from "../../../sql/api/sampling.ts";
import { JsonNumber } from "../../../sql/io/json/parser.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { requireType } from "../data/schema.ts";
import { atLeast, param, within } from "../param/spec.ts";
import { declareAll, withParams } from "../param/with-params.ts";
import type { Model } from "../stages.ts";
import { requireIntact } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { computed, foldSplits } from "./folds.ts";
import { type Layout, loadOutcome, loadSearch, saveOutcome } from "./saved-search.ts";
import { Search, SearchModel } from "./search.ts";

const FOLD_PARAMS = {
  numFolds: param("Int", "Into how many parts the rows are dealt.", { default: 3, rule: atLeast(2) }),
  foldCol: param("String", "The column of each row's fold, from 0; without it folds are drawn.", { default: "" }),
};

const foldLayout = (numFolds: number): Layout => ({
  metrics: "avgMetrics",
  splitFolders: Array.from({ length: numFolds }, (_, fold) => `subModels/fold${fold}`),
});

export class CrossValidator extends withParams(Search, FOLD_PARAMS) {
  static declarations = (): string => declareAll(CrossValidator.prototype, () => true);

  constructor(uid = randomUID("cv")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    const foldCol = this.getFoldCol();
    if (foldCol) requireType(schema, foldCol, "int", (type) => type.kind === "integer", 'Use cast("int").');
    return super.transformSchema(schema);
  }

  $fit(dataset: Dataset): CrossValidatorModel {
    const deal = dataset.server
      ? (require("./remote-folds.ts") as typeof import("./remote-folds.ts")).plannedFolds
      : foldSplits;
    const splits = deal(dataset, this.getNumFolds(), this.getSeed(), this.$column("foldCol"));
    return new CrossValidatorModel(this.uid, this.$search(dataset, splits, this.getNumFolds()));
  }
}

export class CrossValidatorModel extends withParams(SearchModel, FOLD_PARAMS, { only: [] }) {
  static declarations = (): string => declareAll(CrossValidatorModel.prototype, () => false);

  get avgMetrics(): Float64Array {
    return this.$outcome.metrics;
  }

  subModels(): Model[][] {
    return this.$subModels();
  }

  override $save(saving: StageWriter): void {
    saveOutcome(saving, this, foldLayout(this.getNumFolds()));
  }

  static $load(saved: SavedStage): CrossValidatorModel {
    const numFolds = saved.param("numFolds");
    requireIntact(numFolds instanceof JsonNumber, "its metadata has no numFolds");
    return loadSearch(saved, new CrossValidatorModel(saved.uid, loadOutcome(saved, foldLayout(Number(numFolds.text)))));
  }

  override toString(): string {
    return `CrossValidatorModel: uid=${this.uid}, bestModel=${this.bestModel}, numFolds=${this.getNumFolds()}`;
  }
}

const trainRatio = param("Double", "The share of the rows to train on.", { default: 0.75, rule: within(0, 1) });

const SPLIT_LAYOUT: Layout = { metrics: "validationMetrics", splitFolders: ["subModels"] };

export class TrainValidationSplit extends withParams(Search, { trainRatio }) {
  static declarations = (): string => declareAll(TrainValidationSplit.prototype, () => true);

  constructor(uid = randomUID("tvs")) {
    super(uid);
  }

  $fit(dataset: Dataset): TrainValidationSplitModel {
    const shares = Float64Array.of(this.getTrainRatio(), 1 - this.getTrainRatio());
    const [training, validation] = datasetSampling.randomSplit(dataset, shares, this.getSeed()).map(computed);
    return new TrainValidationSplitModel(this.uid, this.$search(dataset, [[training, validation]]));
  }
}

export class TrainValidationSplitModel extends withParams(SearchModel, { trainRatio }, { only: [] }) {
  static declarations = (): string => declareAll(TrainValidationSplitModel.prototype, () => false);

  get validationMetrics(): Float64Array {
    return this.$outcome.metrics;
  }

  subModels(): Model[] {
    return this.$subModels()[0];
  }

  override $save(saving: StageWriter): void {
    saveOutcome(saving, this, SPLIT_LAYOUT);
  }

  static $load(saved: SavedStage): TrainValidationSplitModel {
    return loadSearch(saved, new TrainValidationSplitModel(saved.uid, loadOutcome(saved, SPLIT_LAYOUT)));
  }

  override toString(): string {
    const ratio = doubleToString(this.getTrainRatio());
    return `TrainValidationSplitModel: uid=${this.uid}, bestModel=${this.bestModel}, trainRatio=${ratio}`;
  }
}

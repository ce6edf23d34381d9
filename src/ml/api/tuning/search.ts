/** What both ways of tuning share: trying each map of params on some splits, and the model that keeps the best. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { asPartOf } from "../../../scala/runtime/progress.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { ParamMap } from "../param/param.ts";
import { parallelism, seed } from "../param/shared/specs.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { discardingModels } from "../remote.ts";
import { Estimator, Model } from "../stages.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import type { Split } from "./folds.ts";
import { loadSearch, saveSearch } from "./saved-search.ts";

const SEARCH_PARAMS = {
  seed,
  estimator: param("Estimator[_]", "The estimator to tune."),
  estimatorParamMaps: param("Array[ParamMap]", "The values of its params to try."),
  evaluator: param("Evaluator", "What scores each model on the rows held out."),
};

const collectSubModels = param("Boolean", "Whether to keep every model tried, and not only the best.", {
  default: false,
});

export interface Outcome {
  readonly bestModel: Model;
  /** The mean score of each map of params. */
  readonly metrics: Float64Array;
  /** For each split, the model of each map. */
  readonly subModels?: Model[][];
}

export abstract class Search extends withParams(Estimator, { ...SEARCH_PARAMS, parallelism, collectSubModels }) {
  transformSchema(schema: StructType): StructType {
    const maps = this.getEstimatorParamMaps();
    requireThat(maps.length > 0, "estimatorParamMaps is empty, so there is nothing to try.");
    return maps.map((map) => (this.getEstimator().copy(map) as Estimator).transformSchema(schema))[0];
  }

  $search(dataset: Dataset, splits: Iterable<Split>, numSplits = 1): Outcome {
    const [estimator, evaluator, maps] = [this.getEstimator(), this.getEvaluator(), this.getEstimatorParamMaps()];
    const totals = new Float64Array(maps.length);
    const tried: Model[][] = [];
    let done = 0;
    const fit = (rows: Dataset, map: ParamMap, detail: string): Model =>
      asPartOf({ label: "Models", done: done++, total: numSplits * maps.length + 1, detail }, () =>
        estimator.$fitWith(rows, map),
      );
    for (const [training, validation] of splits) {
      const kept: Model[] = [];
      for (const [i, map] of maps.entries()) {
        const score = (): number => {
          const model = fit(training, map, `${numSplits > 1 ? "fold" : "split"} ${tried.length + 1} of ${numSplits}`);
          if (this.getCollectSubModels()) kept.push(model);
          return evaluator.evaluate(model.$transformWith(validation, map));
        };
        totals[i] += this.getCollectSubModels() ? score() : discardingModels(dataset, score);
      }
      tried.push(kept);
    }
    const metrics = totals.map((total) => total / tried.length);
    const sign = evaluator.isLargerBetter() ? 1 : -1;
    const best = metrics.reduce((leader, metric, i) => (sign * metric > sign * metrics[leader] ? i : leader), 0);
    const subModels = this.getCollectSubModels() ? tried : undefined;
    return { bestModel: fit(dataset, maps[best], "the best"), metrics, subModels };
  }

  override $isComposite(): boolean {
    return true;
  }

  override copy(extra: ParamMap): this {
    const copied = this.defaultCopy(extra);
    if (copied.isDefined(this.estimator)) copied.set(this.estimator, copied.getEstimator().copy(extra));
    if (copied.isDefined(this.evaluator)) copied.set(this.evaluator, copied.getEvaluator().copy(extra));
    return copied;
  }

  override $save(saving: StageWriter): void {
    saveSearch(saving, this);
  }

  static $load(this: new (uid: string) => Search, saved: SavedStage): Search {
    return loadSearch(saved, new this(saved.uid));
  }
}

export abstract class SearchModel extends withParams(Model, SEARCH_PARAMS, { only: [] }) {
  readonly bestModel: Model;

  constructor(
    uid: string,
    readonly $outcome: Outcome,
  ) {
    super(uid);
    this.bestModel = $outcome.bestModel;
  }

  hasSubModels(): boolean {
    return this.$outcome.subModels !== undefined;
  }

  $subModels(): Model[][] {
    requireThat(this.hasSubModels(), "Only the best model was kept: setCollectSubModels(true) before fitting.");
    return this.$outcome.subModels as Model[][];
  }

  override transformSchema(schema: StructType): StructType {
    return this.bestModel.transformSchema(schema);
  }

  override transform(dataset: Dataset): Dataset {
    return this.bestModel.transform(dataset);
  }

  override $isComposite(): boolean {
    return true;
  }

  override copy(extra: ParamMap): SearchModel {
    const { bestModel, metrics, subModels } = this.$outcome;
    const copied = new (this.constructor as new (uid: string, outcome: Outcome) => SearchModel)(this.uid, {
      bestModel: bestModel.copy(extra),
      metrics: metrics.slice(),
      subModels: subModels?.map((models) => models.map((model) => model.copy(new ParamMap()))),
    });
    return this.copyValues(copied, extra).setParent(this.parent);
  }
}

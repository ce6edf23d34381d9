/** mllib's choice of features by chi-square tests. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { arrayGet } from "../../../scala/runtime/arrays.ts";
import { unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { SELECTION_RULES, selectFeatures } from "../../algorithms/feature/selection.ts";
import { independenceOfFeatures } from "../../algorithms/statistics/chi-square.ts";
import { stored } from "../../api/util/column-formats.ts";
import { instancesOf, partitionsOf } from "../data/partitions.ts";
import { DenseVector, SparseVector, type Vector } from "../linalg/vectors.ts";
import { loadModel, saveModel } from "../model-files.ts";
import type { LabeledPoint } from "../regression/labeled-point.ts";
import { isShare } from "../settings.ts";
import { VectorTransformer } from "./vector-transformers.ts";

const FORMAT = {
  name: "feature.ChiSqSelectorModel",
  versions: ["1.0"],
  columns: { feature: stored.int },
  mayBeEmpty: true,
};

type Level = "percentile" | "fpr" | "fdr" | "fwe";

function requireRule(rule: string): void {
  requireThat(
    SELECTION_RULES.includes(rule),
    `selectorType must be one of ${SELECTION_RULES.join(", ")}, not ${rule}.`,
  );
}

export class ChiSqSelector {
  percentile = 0.1;
  fpr = 0.05;
  fdr = 0.05;
  fwe = 0.05;
  selectorType = "numTopFeatures";

  constructor(public numTopFeatures = 50) {}

  private withLevel(name: Level, value: number): this {
    requireThat(isShare(value), `${name} must be in [0, 1], not ${value}.`);
    this[name] = value;
    return this;
  }

  setNumTopFeatures(count: number): this {
    this.numTopFeatures = count;
    return this;
  }

  setPercentile(value: number): this {
    return this.withLevel("percentile", value);
  }

  setFpr(value: number): this {
    return this.withLevel("fpr", value);
  }

  setFdr(value: number): this {
    return this.withLevel("fdr", value);
  }

  setFwe(value: number): this {
    return this.withLevel("fwe", value);
  }

  setSelectorType(rule: string): this {
    requireRule(rule);
    this.selectorType = rule;
    return this;
  }

  fit(data: RDD<LabeledPoint>): ChiSqSelectorModel {
    requireRule(this.selectorType);
    const rule = this.selectorType as Level | "numTopFeatures";
    const pValues = Float64Array.from(independenceOfFeatures(instancesOf(partitionsOf(data))), ({ pValue }) => pValue);
    const chosen = selectFeatures(pValues, rule, Math.max(this[rule], 0));
    // The rules that need no ranks list the features by index.
    return new ChiSqSelectorModel(rule === "fpr" || rule === "fwe" ? chosen.sort() : chosen);
  }
}

export class ChiSqSelectorModel extends VectorTransformer {
  private readonly $ascending: Int32Array;
  private readonly $places: ReadonlyMap<number, number>;

  constructor(readonly selectedFeatures: Int32Array) {
    super();
    this.$ascending = selectedFeatures.toSorted();
    this.$places = new Map(Array.from(this.$ascending, (feature, place) => [feature, place]));
  }

  static load(_: unknown, path: string): ChiSqSelectorModel {
    return loadModel(path, FORMAT, (rows) => new ChiSqSelectorModel(Int32Array.from(rows, ({ feature }) => feature)));
  }

  save(_: unknown, path: string): void {
    saveModel(
      path,
      FORMAT,
      {},
      Array.from(this.selectedFeatures, (feature) => ({ feature })),
    );
  }

  transform({ indices, values }: Vector): Vector {
    const { $ascending: features, $places: places } = this;
    if (!indices) return new DenseVector(Float64Array.from(features, (feature) => unbox(arrayGet(values, feature))));
    return new SparseVector(
      features.length,
      indices.map((index) => places.get(index) ?? -1).filter((place) => place >= 0),
      values.filter((_, k) => places.has(indices[k])),
    );
  }
}

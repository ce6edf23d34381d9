/** The estimators that bring every feature to a common scale. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { QuantileSummary } from "../../../sql/aggregates/quantile-summary.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { mappedDensely, scaled, standardized } from "../../algorithms/feature/vector-maps.ts";
import { ColumnSummary } from "../../algorithms/statistics/column-summary.ts";
import type { Output } from "../data/outputs.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { param, within } from "../param/spec.ts";
import { type Accessors, withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { type Columns, type RowOf, requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { relativeError } from "./quantiles.ts";
import { COLUMNS_ONLY, compressed, IN_AND_OUT, mapVectors, readVectors, schemaWithVectors } from "./vector-stage.ts";

const learnt = (values: Float64Array): Vector => new DenseVector(values).compressed();

function loadVectors<C extends Columns>(saved: SavedStage, columns: C): RowOf<C> {
  const row = saved.row(columns);
  const sizes = Object.values(row).map((vector) => (vector as Vector).size());
  requireIntact(new Set(sizes).size === 1, "its vectors differ in size");
  return row;
}

const STANDARD = {
  ...IN_AND_OUT,
  withMean: param("Boolean", "Whether to subtract the mean, which makes sparse vectors dense.", { default: false }),
  withStd: param("Boolean", "Whether to divide by the standard deviation.", { default: true }),
};
const STANDARD_DATA = { std: stored.vector, mean: stored.vector };

export class StandardScaler extends withParams(Estimator, STANDARD) {
  constructor(uid = randomUID("stdScal")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return schemaWithVectors(this, schema);
  }

  $fit(dataset: Dataset): StandardScalerModel {
    const summary = ColumnSummary.of(readVectors(dataset, this.getInputCol()));
    return new StandardScalerModel(this.uid, learnt(summary.variance().map(Math.sqrt)), learnt(summary.mean()));
  }
}

export class StandardScalerModel extends withParams(Model, STANDARD, COLUMNS_ONLY) {
  constructor(
    uid: string,
    readonly std: Vector,
    readonly mean: Vector,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const centres = this.getWithMean() ? this.mean.toArray() : undefined;
    const spreads = this.getWithStd() ? this.std.toArray() : undefined;
    return mapVectors(this, schema, { takes: this.mean.size(), map: (rows) => standardized(rows, centres, spreads) });
  }

  override $save(saving: StageWriter): void {
    saving.row(STANDARD_DATA, this);
  }

  static $load(saved: SavedStage): StandardScalerModel {
    const { std, mean } = loadVectors(saved, STANDARD_DATA);
    return new StandardScalerModel(saved.uid, std, mean);
  }

  override toString(): string {
    return describe(this, "StandardScalerModel", this.mean, ["withMean", "withStd"]);
  }
}

const MIN_MAX = {
  ...IN_AND_OUT,
  min: param("Double", "What the least value of each feature becomes.", { default: 0 }),
  max: param("Double", "What the greatest value of each feature becomes.", { default: 1 }),
};
const MIN_MAX_DATA = { originalMin: stored.vector, originalMax: stored.vector };

function targetRange(stage: Accessors<typeof MIN_MAX>): [number, number] {
  const [low, high] = [stage.getMin(), stage.getMax()];
  requireThat(low < high, `min must be below max, but they are ${low} and ${high}.`);
  return [low, high];
}

export class MinMaxScaler extends withParams(Estimator, MIN_MAX) {
  constructor(uid = randomUID("minMaxScal")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    targetRange(this);
    return schemaWithVectors(this, schema);
  }

  $fit(dataset: Dataset): MinMaxScalerModel {
    const summary = ColumnSummary.of(readVectors(dataset, this.getInputCol()));
    return new MinMaxScalerModel(this.uid, learnt(summary.min()), learnt(summary.max()));
  }
}

export class MinMaxScalerModel extends withParams(Model, MIN_MAX) {
  constructor(
    uid: string,
    readonly originalMin: Vector,
    readonly originalMax: Vector,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const [low, high] = targetRange(this);
    const least = this.originalMin.toArray();
    const factors = this.originalMax
      .toArray()
      .map((most, j) => (most === least[j] ? 0 : (high - low) / (most - least[j])));
    const rescale = (value: number, j: number): number =>
      factors[j] === 0 && !Number.isNaN(value) ? (low + high) / 2 : (value - least[j]) * factors[j] + low;
    const takes = least.length;
    return mapVectors(this, schema, { takes, map: (rows) => compressed(mappedDensely(rows, takes, rescale)) });
  }

  override $save(saving: StageWriter): void {
    saving.row(MIN_MAX_DATA, this);
  }

  static $load(saved: SavedStage): MinMaxScalerModel {
    const { originalMin, originalMax } = loadVectors(saved, MIN_MAX_DATA);
    return new MinMaxScalerModel(saved.uid, originalMin, originalMax);
  }

  override toString(): string {
    return describe(this, "MinMaxScalerModel", this.originalMin, ["min", "max"]);
  }
}

const MAX_ABS_DATA = { maxAbs: stored.vector };

export class MaxAbsScaler extends withParams(Estimator, IN_AND_OUT) {
  constructor(uid = randomUID("maxAbsScal")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return schemaWithVectors(this, schema);
  }

  $fit(dataset: Dataset): MaxAbsScalerModel {
    const summary = ColumnSummary.of(readVectors(dataset, this.getInputCol()));
    const [min, max] = [summary.min(), summary.max()];
    return new MaxAbsScalerModel(this.uid, learnt(max.map((most, j) => Math.max(Math.abs(most), Math.abs(min[j])))));
  }
}

export class MaxAbsScalerModel extends withParams(Model, IN_AND_OUT) {
  constructor(
    uid: string,
    readonly maxAbs: Vector,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const factors = this.maxAbs.toArray().map((most) => (most === 0 ? 1 : 1 / most));
    return mapVectors(this, schema, { takes: factors.length, map: (rows) => scaled(rows, factors) });
  }

  override $save(saving: StageWriter): void {
    saving.row(MAX_ABS_DATA, this);
  }

  static $load(saved: SavedStage): MaxAbsScalerModel {
    return new MaxAbsScalerModel(saved.uid, saved.row(MAX_ABS_DATA).maxAbs);
  }

  override toString(): string {
    return describe(this, "MaxAbsScalerModel", this.maxAbs, []);
  }
}

const ROBUST = {
  ...IN_AND_OUT,
  relativeError,
  lower: param("Double", "The quantile at which the range starts.", { default: 0.25, rule: within(0, 1, "()") }),
  upper: param("Double", "The quantile at which the range ends.", { default: 0.75, rule: within(0, 1, "()") }),
  withCentering: param("Boolean", "Whether to subtract the median, which makes sparse vectors dense.", {
    default: false,
  }),
  withScaling: param("Boolean", "Whether to divide by the range.", { default: true }),
};
const ROBUST_DATA = { range: stored.vector, median: stored.vector };

export class RobustScaler extends withParams(Estimator, ROBUST) {
  constructor(uid = randomUID("robustScal")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    const [lower, upper] = [this.getLower(), this.getUpper()];
    requireThat(lower < upper, `lower must be below upper, but they are ${lower} and ${upper}.`);
    return schemaWithVectors(this, schema);
  }

  $fit(dataset: Dataset): RobustScalerModel {
    const { blocks, numFeatures } = readVectors(dataset, this.getInputCol());
    const [ranges, medians] = [new Float64Array(numFeatures), new Float64Array(numFeatures)];
    const readers = blocks.map(featureReader);
    for (let j = 0; j < numFeatures; j++) {
      const known = readers.map((next) => next().filter((value) => !Number.isNaN(value)));
      const found = QuantileSummary.of(known, this.getRelativeError()).quantiles([
        this.getLower(),
        0.5,
        this.getUpper(),
      ]);
      requireThat(found !== undefined, `Feature ${j} is NaN in every row, so it has no median.`);
      const [low, median, high] = found as number[];
      [ranges[j], medians[j]] = [high - low, median];
    }
    return new RobustScalerModel(this.uid, learnt(ranges), learnt(medians));
  }
}

/** Each call gives the next feature of every row. */
function featureReader({ offsets, indices, values, length }: VectorColumn): () => Float64Array {
  const cursors = offsets.slice(0, length);
  let feature = -1;
  return () => {
    feature++;
    return Float64Array.from(cursors, (k, row) =>
      k < offsets[row + 1] && (!indices || indices[k] === feature) ? values[cursors[row]++] : 0,
    );
  };
}

export class RobustScalerModel extends withParams(Model, ROBUST, COLUMNS_ONLY) {
  constructor(
    uid: string,
    readonly range: Vector,
    readonly median: Vector,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const centres = this.getWithCentering() ? this.median.toArray() : undefined;
    const spreads = this.getWithScaling() ? this.range.toArray() : undefined;
    return mapVectors(this, schema, { takes: this.median.size(), map: (rows) => standardized(rows, centres, spreads) });
  }

  override $save(saving: StageWriter): void {
    saving.row(ROBUST_DATA, this);
  }

  static $load(saved: SavedStage): RobustScalerModel {
    const { range, median } = loadVectors(saved, ROBUST_DATA);
    return new RobustScalerModel(saved.uid, range, median);
  }

  override toString(): string {
    return describe(this, "RobustScalerModel", this.median, ["withCentering", "withScaling"]);
  }
}

function describe(model: Model, title: string, features: Vector, shown: readonly string[]): string {
  const head = model.$describe(title, []);
  return `${head}, numFeatures=${features.size()}${model.$describe(title, shown).slice(head.length)}`;
}

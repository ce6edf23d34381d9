/** Finds the features of a vector column that have few distinct values, and numbers those values as categories. */

import { mapOf } from "../../../scala/collection/build.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { type Attribute, featureAttributesOf, vectorField, vectorSizeOf } from "../attribute/metadata.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireVector } from "../data/schema.ts";
import { handleInvalid, INVALID_HINT, inputCol, outputCol } from "../param/shared/specs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  inputCol,
  outputCol,
  handleInvalid,
  maxCategories: param("Int", "The most distinct values that a categorical feature has.", {
    default: 20,
    rule: atLeast(2),
  }),
};

/** The index of each value of a categorical feature; undefined for a continuous one. */
type Categories = ReadonlyMap<number, number> | undefined;

export class VectorIndexer extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("vecIdx")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    requireVector(schema, this.getInputCol());
    return appendFields(schema, [vectorField(this.getOutputCol())]);
  }

  $fit(dataset: Dataset): VectorIndexerModel {
    const table = new Table(dataset, [this.getInputCol()]);
    const { numRows } = table.shape;
    requireThat(numRows > 0, "There is nothing to learn from: the dataset is empty.");
    const { blocks, numFeatures } = table.vectors(this.getInputCol());
    const most = this.getMaxCategories();
    const seen = Array.from({ length: numFeatures }, () => new Set<number>());
    const nonzeros = new Int32Array(numFeatures);
    for (const { offsets, indices, values, length } of blocks)
      for (let row = 0; row < length; row++)
        for (let k = offsets[row]; k < offsets[row + 1]; k++) {
          if (values[k] === 0) continue;
          const feature = indices ? indices[k] : k - offsets[row];
          nonzeros[feature]++;
          if (seen[feature].size <= most) seen[feature].add(values[k]);
        }
    const categories = seen.map((distinct, feature): Categories => {
      // Zero comes first, so that a sparse vector stays sparse.
      const ordered = [...(nonzeros[feature] < numRows ? [0] : []), ...Float64Array.from(distinct).sort()];
      return ordered.length > most ? undefined : new Map(ordered.map((value, index) => [value, index]));
    });
    return new VectorIndexerModel(this.uid, categories);
  }
}

const DATA = { numFeatures: stored.int, categoryMaps: stored.map(stored.int, stored.map(stored.double, stored.int)) };

export class VectorIndexerModel extends withParams(Model, PARAMS, { only: ["inputCol", "outputCol"] }) {
  readonly numFeatures: number;

  constructor(
    uid: string,
    private readonly categories: readonly Categories[],
  ) {
    super(uid);
    this.numFeatures = categories.length;
  }

  categoryMaps(): unknown {
    const boxed = (indices: ReadonlyMap<number, number>): unknown =>
      mapOf([...indices].map(([value, index]): [unknown, unknown] => [boxDouble(value), index]));
    return mapOf(
      this.categories.flatMap((indices, feature): [unknown, unknown][] => (indices ? [[feature, boxed(indices)]] : [])),
    );
  }

  override $outputs(schema: StructType): Output[] {
    const input = requireVector(schema, this.getInputCol());
    const size = vectorSizeOf(input) ?? this.numFeatures;
    requireThat(size === this.numFeatures, () => this.wrongSize(size));
    const before = featureAttributesOf(input);
    const attributes = this.categories.map((indices, feature) => describe(indices, before?.[feature]));
    const handling = this.getHandleInvalid();
    const output = fromVectors(vectorField(this.getOutputCol(), attributes), input.name, (rows) =>
      this.index(rows, (_, feature, value) => {
        if (handling !== "error") return;
        const message = `Feature ${feature} of ${input.name} holds ${doubleToString(value)}, which was not seen when fitting.`;
        throw new SparkException(message).$withHint(INVALID_HINT);
      }),
    );
    return [handling === "skip" ? { ...output, keep: ([rows]) => this.knownRows(rows as VectorColumn) } : output];
  }

  private knownRows(rows: VectorColumn): Uint8Array {
    const known = new Uint8Array(rows.length).fill(1);
    this.index(rows, (row) => known.fill(0, row, row + 1));
    return known;
  }

  /** An unseen value is reported, and gets the index after its feature's last. */
  private index(rows: VectorColumn, onUnseen: (row: number, feature: number, value: number) => void): VectorColumn {
    const { sizes, offsets, indices, values } = rows;
    const indexed = values.slice();
    for (let row = 0; row < rows.length; row++) {
      if (sizes[row] !== this.numFeatures && !rows.isNull(row)) throw new SparkException(this.wrongSize(sizes[row]));
      for (let k = offsets[row]; k < offsets[row + 1]; k++) {
        const feature = indices ? indices[k] : k - offsets[row];
        const categories = this.categories[feature];
        if (!categories) continue;
        indexed[k] = categories.get(values[k]) ?? categories.size;
        if (indexed[k] === categories.size) onUnseen(row, feature, values[k]);
      }
    }
    return new VectorColumn(sizes, offsets, indexed, indices, rows.sparse);
  }

  private wrongSize(size: number): string {
    return `${this.uid} was fitted on vectors of ${this.numFeatures} features, but is given ${size}.`;
  }

  override $save(saving: StageWriter): void {
    const maps = this.categories.flatMap((indices, feature) => (indices ? [[feature, indices] as const] : []));
    saving.row(DATA, { numFeatures: this.numFeatures, categoryMaps: new Map(maps) });
  }

  static $load(saved: SavedStage): VectorIndexerModel {
    const { numFeatures, categoryMaps } = saved.row(DATA);
    return new VectorIndexerModel(
      saved.uid,
      Array.from({ length: numFeatures }, (_, feature) => categoryMaps.get(feature)),
    );
  }

  override toString(): string {
    return `VectorIndexerModel: uid=${this.uid}, numFeatures=${this.numFeatures}, handleInvalid=${this.getHandleInvalid()}`;
  }
}

function describe(categories: Categories, before: Attribute = { type: "numeric" }): Attribute {
  if (!categories) return before;
  const values = Array.from(Float64Array.from(categories.keys()).sort(), doubleToString);
  const { name } = before;
  return values.length === 2 ? { type: "binary", name, values } : { type: "nominal", name, values, ordinal: false };
}

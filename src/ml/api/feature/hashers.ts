/** The stages that place terms or columns in a vector by their hash. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import type { Cell, ColumnData } from "../../../sql/columns/column.ts";
import { type VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { converter } from "../../../sql/expressions/cast.ts";
import { type DataType, DoubleType, isNumeric } from "../../../sql/types/data-type.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { codecOf } from "../../../sql/values/codecs.ts";
import { addFrequencies } from "../../algorithms/text/frequencies.ts";
import { termIndex } from "../../algorithms/text/term-hash.ts";
import { vectorField } from "../attribute/metadata.ts";
import { requireArray, vectorsFromLists } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { requireType } from "../data/schema.ts";
import { asText } from "../data/text-columns.ts";
import { inputCol, inputCols, outputCol } from "../param/shared/specs.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";

const numFeatures = param("Int", "The size of the vectors.", { default: 1 << 18, rule: above(0) });

const SPARK_2_HASH = 1;
const SPARK_3_HASH = 2;

export class HashingTF extends withParams(Transformer, {
  inputCol,
  outputCol,
  numFeatures,
  binary: param("Boolean", "Whether every count above 0 becomes 1.", { default: false }),
}) {
  constructor(
    uid = randomUID("hashingTF"),
    readonly hashFuncVersion = SPARK_3_HASH,
  ) {
    super(uid);
  }

  indexOf(term: unknown): number {
    return termIndex(term, this.getNumFeatures(), this.hashFuncVersion === SPARK_2_HASH);
  }

  override $outputs(schema: StructType): Output[] {
    const { toValue } = codecOf(requireArray(schema, this.getInputCol()).elementType);
    const [size, binary, legacy] = [this.getNumFeatures(), this.getBinary(), this.hashFuncVersion === SPARK_2_HASH];
    const write = (terms: Cell[], rows: VectorColumnBuilder): void => {
      addFrequencies(rows, new Int32Array(terms.map((term) => termIndex(toValue(term), size, legacy))), binary);
      rows.endRow(size, true);
    };
    return [vectorsFromLists(vectorField(this.getOutputCol(), size), this.getInputCol(), write)];
  }

  override $save(): void {
    requireThat(
      this.hashFuncVersion === SPARK_3_HASH,
      "This HashingTF was saved by Spark 2, whose hash today's format cannot name. Fit the pipeline again.",
    );
  }

  static $load(saved: SavedStage): HashingTF {
    return new HashingTF(saved.uid, saved.isBefore(3) ? SPARK_2_HASH : SPARK_3_HASH);
  }

  override toString(): string {
    return this.$describe("HashingTF", ["binary", "numFeatures"]);
  }
}

/** Where a row of one column goes in the vector, and what it adds there. */
type Placer = (row: number) => readonly [index: number, value: number];

function numberPlacer(name: string, type: DataType, column: ColumnData, size: number): Placer {
  const index = termIndex(name, size);
  const toDouble = converter(type, DoubleType);
  return (row) => [index, (toDouble ? toDouble(column.get(row) as number) : column.get(row)) as number];
}

function categoryPlacer(name: string, type: DataType, column: ColumnData, size: number): Placer {
  const text = asText(column, type);
  return (row) => [termIndex(`${name}=${text.get(row)}`, size), 1];
}

export class FeatureHasher extends withParams(Transformer, {
  inputCols,
  outputCol,
  numFeatures,
  categoricalCols: param("Array[String]", "The numeric input columns whose values are categories."),
}) {
  constructor(uid = randomUID("featureHasher")) {
    super(uid);
  }

  $setInputColsOf(names: string[]): this {
    return this.set(this.inputCols, names);
  }

  override $outputs(schema: StructType): Output[] {
    const [inputs, size] = [[...new Set(this.getInputCols())], this.getNumFeatures()];
    const categorical = this.isSet(this.categoricalCols) ? this.getCategoricalCols() : [];
    for (const name of categorical)
      if (!inputs.includes(name)) host.note(`${name} is in categoricalCols but not in inputCols, so it is not hashed`);
    const accepts = (type: DataType): boolean => isNumeric(type) || type.kind === "string" || type.kind === "boolean";
    const types = inputs.map((name) => requireType(schema, name, "numeric, boolean or string", accepts).dataType);
    const compute = (columns: readonly ColumnData[], length: number): VectorColumn => {
      const placers = inputs.map((name, i) => {
        const placer = isNumeric(types[i]) && !categorical.includes(name) ? numberPlacer : categoryPlacer;
        return placer(name, types[i], columns[i], size);
      });
      const rows = new VectorColumnBuilder(length);
      for (let row = 0; row < length; row++) {
        const sums = new Map<number, number>();
        for (let i = 0; i < placers.length; i++) {
          if (columns[i].isNull(row)) continue;
          const [index, value] = placers[i](row);
          sums.set(index, (sums.get(index) ?? -0) + value);
        }
        for (const [index, sum] of [...sums].sort((a, b) => a[0] - b[0])) rows.add(index, sum);
        rows.endRow(size, true);
      }
      return rows.build();
    };
    return [{ field: vectorField(this.getOutputCol(), size), inputs, compute }];
  }

  override toString(): string {
    return (
      this.$describe("FeatureHasher", ["numFeatures"]) +
      (this.isSet(this.inputCols) ? `, numInputCols=${this.getInputCols().length}` : "") +
      (this.isSet(this.categoricalCols) ? `, numCategoricalCols=${this.getCategoricalCols().length}` : "")
    );
  }
}

/** Turns columns of category indices into vectors with a single 1. */

import { AssertionError, RuntimeException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import { VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { attributeOf, numCategoriesOf, vectorField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireNumeric } from "../data/schema.ts";
import { oneOf, param } from "../param/spec.ts";
import { type Accessors, withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { COLUMN_PAIRS, columnCounts, columnPairs } from "./column-pairs.ts";

const PARAMS = {
  ...COLUMN_PAIRS,
  handleInvalid: param(
    "String",
    "What to do with an index not seen when fitting: fail, or give it one extra category.",
    {
      default: "error",
      rule: oneOf("keep", "error"),
    },
  ),
  dropLast: param("Boolean", "Whether the last category is left out, and so becomes all zeros.", { default: true }),
};

const DATA = { categorySizes: stored.ints };

type Settings = Accessors<typeof PARAMS>;

const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => String(index));

/** The names of a column's categories, if its metadata knows them. */
function categoriesOf(field: StructField): readonly string[] | undefined {
  const attribute = attributeOf(field);
  if (attribute.type === "numeric" && field.metadata.entries.ml_attr)
    throw new RuntimeException(`Column ${field.name} is marked as continuous, so it has no categories to encode.`);
  const count = numCategoriesOf(attribute);
  return attribute.values ?? (count === undefined ? undefined : numbered(count));
}

/** The name of each place in the vectors. */
function places(stage: Settings, categories: readonly string[]): readonly string[] {
  const all = stage.getHandleInvalid() === "keep" ? [...categories, "invalidValues"] : categories;
  return stage.getDropLast() ? all.slice(0, -1) : all;
}

function knownPlaces(stage: Settings, schema: StructType, input: string): readonly string[] | undefined {
  const categories = categoriesOf(requireNumeric(schema, input));
  const names = categories && places(stage, categories);
  requireThat(
    names?.length !== 0,
    `${input} has too few categories to encode. Leave it out, or use setDropLast(false).`,
  );
  return names;
}

const encodedField = (output: string, names?: readonly string[]): StructField =>
  vectorField(
    output,
    names?.map((name) => ({ type: "binary", name })),
  );

function countCategories(indices: Float64Array, input: string): number {
  const other = indices.find((index) => index < 0 || (index | 0) !== index);
  if (other === undefined) return indices.reduce((most, index) => Math.max(most, index), 0) + 1;
  throw new AssertionError(`Column ${input} must hold indices, but it holds ${doubleToString(other)}.`).$withHint(
    "Number its values with a StringIndexer first.",
  );
}

export class OneHotEncoder extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("oneHotEncoder")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    const fields = columnPairs(this).map(({ input, output }) => encodedField(output, knownPlaces(this, schema, input)));
    return appendFields(schema, fields);
  }

  $fit(dataset: Dataset): OneHotEncoderModel {
    const inputs = columnPairs(this).map(({ input }) => input);
    const known = inputs.map((input) => categoriesOf(dataset.schema().apply(input))?.length);
    const unknown = inputs.filter((_, i) => known[i] === undefined);
    let table: Table | undefined;
    const sizes = inputs.map((input, i) => {
      if (known[i] !== undefined) return known[i];
      table ??= new Table(dataset, unknown);
      return countCategories(table.numbers(input), input);
    });
    return new OneHotEncoderModel(this.uid, Int32Array.from(sizes));
  }

  /** Spark 2's encoder was a transformer. */
  transform(dataset: Dataset): Dataset {
    return this.fit(dataset).transform(dataset);
  }
}

export class OneHotEncoderEstimator extends OneHotEncoder {
  /** Saved under the name that today's Spark knows. */
  override $save(saving: StageWriter): void {
    saving.notes.class = "org.apache.spark.ml.feature.OneHotEncoder";
  }
}

export class OneHotEncoderModel extends withParams(Model, PARAMS) {
  constructor(
    uid: string,
    readonly categorySizes: Int32Array,
  ) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const pairs = columnPairs(this);
    const fitted = this.categorySizes.length;
    requireThat(pairs.length === fitted, `The model was fitted on ${fitted} columns, but is given ${pairs.length}.`);
    return pairs.map(({ input, output }, i) => {
      const unnamed = places(this, numbered(this.categorySizes[i]));
      const names = knownPlaces(this, schema, input) ?? unnamed;
      requireThat(
        names.length === unnamed.length,
        `The model expects ${unnamed.length} categories in column ${input}, but its metadata gives ${names.length}.`,
      );
      const compute = this.encoder(input, this.categorySizes[i], names.length);
      return { field: encodedField(output, names), inputs: [input], compute };
    });
  }

  private encoder(input: string, numCategories: number, size: number): Output["compute"] {
    const keepsUnseen = this.getHandleInvalid() === "keep";
    return ([column]: readonly ColumnData[]) => {
      const indices = numbersOf(column);
      const vectors = new VectorColumnBuilder(indices.length);
      for (let row = 0; row < indices.length; row++) {
        if (column.isNull(row)) throw new SparkException(`Column ${input} holds a null, which has no category.`);
        const seen = indices[row] >= 0 && indices[row] < numCategories;
        if (!seen && !keepsUnseen)
          throw new SparkException(
            `Column ${input} holds ${doubleToString(indices[row])}, which was not seen when fitting.`,
          ).$withHint('setHandleInvalid("keep") gives such values a category of their own.');
        const place = seen ? Math.trunc(indices[row]) : numCategories;
        if (place < size) vectors.add(place, 1);
        vectors.endRow(size, true);
      }
      return vectors.build();
    };
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): OneHotEncoderModel {
    return new OneHotEncoderModel(saved.uid, saved.row(DATA).categorySizes);
  }

  override toString(): string {
    return this.$describe("OneHotEncoderModel", ["dropLast", "handleInvalid"]) + columnCounts(this);
  }
}

/** Numbers the distinct values of a column, and turns such numbers back into text. */

import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { numbersOf, readPartitions } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type ColumnData, NumberColumn, StringColumn } from "../../../sql/columns/column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { withNearest } from "../../../sql/errors/spelling.ts";
import { type DataType, isNumeric, StringType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { attributeOf, numberField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { appendFields, requireNumeric, requireType } from "../data/schema.ts";
import { asText } from "../data/text-columns.ts";
import { handleInvalid, INVALID_HINT, inputCol, outputCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model, Transformer } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { COLUMN_PAIRS, columnCounts, columnPairs } from "./column-pairs.ts";

type Count = [label: string, count: number];

const alphabetical = ([a]: Count, [b]: Count): number => (a < b ? -1 : 1);

const ORDERS: Record<string, (a: Count, b: Count) => number> = {
  frequencyDesc: (a, b) => b[1] - a[1] || alphabetical(a, b),
  frequencyAsc: (a, b) => a[1] - b[1] || alphabetical(a, b),
  alphabetDesc: (a, b) => alphabetical(b, a),
  alphabetAsc: alphabetical,
};

const PARAMS = {
  ...COLUMN_PAIRS,
  handleInvalid,
  stringOrderType: param("String", "The order in which labels are numbered; equally frequent ones go alphabetically.", {
    default: "frequencyDesc",
    rule: oneOf(...Object.keys(ORDERS)),
  }),
};

const inputType = (schema: StructType, name: string): DataType =>
  requireType(schema, name, "string or numeric", (type) => type.kind === "string" || isNumeric(type)).dataType;

export class StringIndexer extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("strIdx")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    const fields = columnPairs(this).map(({ input, output }) => {
      if (!schema.fieldNamed(input))
        throw withNearest(
          new SparkException(
            `There is no column ${input} to index. The columns are: ${schema.fieldNames().join(", ")}`,
          ),
          input,
          schema.fieldNames(),
        );
      inputType(schema, input);
      return numberField(output, { type: "nominal" });
    });
    return appendFields(schema, fields);
  }

  $fit(dataset: Dataset): StringIndexerModel {
    const inputs = columnPairs(this).map(({ input }) => input);
    const partitions = readPartitions(dataset, inputs);
    const labels = inputs.map((input, i) => {
      const type = inputType(dataset.schema(), input);
      const counts = new Map<string, number>();
      for (const { columns } of partitions) addCounts(counts, asText(columns[i], type));
      if (type.kind !== "string") counts.delete("NaN");
      return [...counts].sort(ORDERS[this.getStringOrderType()]).map(([label]) => label);
    });
    return new StringIndexerModel(this.uid, labels);
  }
}

function addCounts(counts: Map<string, number>, { codes, dictionary, valid }: StringColumn): void {
  const byCode = new Int32Array(dictionary.length);
  for (let row = 0; row < codes.length; row++) if (!valid || valid[row]) byCode[codes[row]]++;
  dictionary.forEach((label, code) => {
    if (byCode[code] > 0) counts.set(label, (counts.get(label) ?? 0) + byCode[code]);
  });
}

const DATA = { labelsArray: stored.list(stored.list(stored.string)) };

export class StringIndexerModel extends withParams(Model, PARAMS, {
  only: ["inputCol", "inputCols", "outputCol", "outputCols", "handleInvalid"],
}) {
  readonly labelsArray: string[][];

  /** The uid may be left out, and the labels of a single column need no array round them. */
  constructor(first: string | string[] | string[][], second?: string[] | string[][]) {
    super(typeof first === "string" ? first : randomUID("strIdx"));
    const labels = second ?? (first as string[] | string[][]);
    this.labelsArray = (Array.isArray(labels[0]) ? labels : [labels]) as string[][];
  }

  labels(): string[] {
    requireThat(this.labelsArray.length === 1, "The model has several columns: use labelsArray.");
    return this.labelsArray[0];
  }

  /** An absent input is passed over, so that a pipeline can score rows that have no label. */
  override $outputs(schema: StructType): Output[] {
    const pairs = columnPairs(this);
    requireThat(
      pairs.length <= this.labelsArray.length,
      `The model has labels for ${this.labelsArray.length} columns only.`,
    );
    return pairs.flatMap(({ input, output }, i) =>
      schema.fieldNamed(input) ? [this.indexed(input, inputType(schema, input), output, this.labelsArray[i])] : [],
    );
  }

  override transform(dataset: Dataset): Dataset {
    for (const { input, output } of columnPairs(this))
      if (!dataset.schema().fieldNamed(input))
        host.note(`there is no column ${input} to index, so ${output} is not added`);
    return super.transform(dataset);
  }

  private indexed(input: string, type: DataType, output: string, labels: readonly string[]): Output {
    const handling = this.getHandleInvalid();
    const unknown = labels.length;
    const indexOfLabel = new Map(labels.map((label, index) => [label, index]));
    const indicesOf = (column: ColumnData): Float64Array => {
      const { codes, dictionary, valid } = asText(column, type);
      const byCode = new Int32Array(dictionary.length).fill(-1);
      const indices = new Float64Array(codes.length).fill(unknown);
      for (let row = 0; row < codes.length; row++) {
        if (valid && !valid[row]) continue;
        const code = codes[row];
        if (byCode[code] < 0) byCode[code] = indexOfLabel.get(dictionary[code]) ?? unknown;
        indices[row] = byCode[code];
      }
      return indices;
    };
    const values = handling === "keep" ? [...labels, "__unknown"] : labels;
    return {
      field: numberField(output, { type: "nominal", name: output, values }),
      inputs: [input],
      keep:
        handling === "skip"
          ? ([column]) => Uint8Array.from(indicesOf(column), (index) => +(index < unknown))
          : undefined,
      compute([column]) {
        const indices = indicesOf(column);
        const invalid = handling === "error" ? indices.indexOf(unknown) : -1;
        if (invalid < 0) return new NumberColumn(indices);
        const label = asText(column, type).get(invalid);
        const what = label === null ? "a null" : `the label ${label}, which was not seen when fitting`;
        throw new SparkException(`Column ${input} holds ${what}.`).$withHint(INVALID_HINT);
      },
    };
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): StringIndexerModel {
    // Spark 2 indexed one column at a time.
    const labels = saved.schema().fieldNamed("labels")
      ? [saved.row({ labels: stored.list(stored.string) }).labels]
      : saved.row(DATA).labelsArray;
    return new StringIndexerModel(saved.uid, labels as string[][]);
  }

  override toString(): string {
    const shown = this.isSet(this.stringOrderType) ? ["handleInvalid", "stringOrderType"] : ["handleInvalid"];
    return this.$describe("StringIndexerModel", shown) + columnCounts(this);
  }
}

export class IndexToString extends withParams(Transformer, {
  inputCol,
  outputCol,
  labels: param("Array[String]", "The text for each index; without it, the input column's metadata gives them."),
}) {
  constructor(uid = randomUID("idxToStr")) {
    super(uid);
  }

  /** Needs no labels: inside a pipeline, the metadata may come from a stage that is not fitted yet. */
  override transformSchema(schema: StructType): StructType {
    requireNumeric(schema, this.getInputCol());
    return appendFields(schema, [new StructField(this.getOutputCol(), StringType)]);
  }

  override $outputs(schema: StructType): Output[] {
    const input = requireNumeric(schema, this.getInputCol());
    const given = this.isDefined(this.labels) ? this.getLabels() : [];
    const labels = given.length > 0 ? [...given] : attributeOf(input).values;
    if (!labels)
      throw new IllegalArgumentException(`Column ${input.name} carries no labels.`).$withHint(
        "Give them with setLabels(indexerModel.labels).",
      );
    const compute = ([column]: readonly ColumnData[]): StringColumn => {
      const indices = numbersOf(column);
      const unseen = indices.find((index, row) => (index <= -1 || index >= labels.length) && !column.isNull(row));
      if (unseen === undefined) return new StringColumn(new Int32Array(indices), labels, column.valid);
      throw new SparkException(
        `Column ${input.name} holds the index ${doubleToString(unseen)}, but there are only ${labels.length} labels.`,
      );
    };
    return [{ field: new StructField(this.getOutputCol(), StringType), inputs: [input.name], compute }];
  }
}

/** Fills the gaps in columns of numbers with their mean, median or mode. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { QuantileSummary } from "../../../sql/aggregates/quantile-summary.ts";
import { frameOf, numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { Expression } from "../../../sql/expressions/expression.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { sumOf } from "../../algorithms/linalg/arrays.ts";
import { requireNumeric } from "../data/schema.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { type Stored, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { COLUMN_PAIRS, columnCounts, columnPairs } from "./column-pairs.ts";
import { readKnown, relativeError } from "./quantiles.ts";

/** The least of the most frequent values. */
function modeOf(parts: Float64Array[]): number {
  const counts = new Map<number, number>();
  for (const part of parts) for (const value of part) counts.set(value, (counts.get(value) ?? 0) + 1);
  let [mode, most] = [NaN, 0];
  for (const [value, count] of counts)
    if (count > most || (count === most && value < mode)) [mode, most] = [value, count];
  return mode;
}

/** Each gives NaN for no values. */
const STRATEGIES: Record<string, (parts: Float64Array[], error: number) => number> = {
  mean: (parts) => parts.reduce((sum, part) => sum + sumOf(part), 0) / parts.reduce((n, part) => n + part.length, 0),
  median: (parts, error) => QuantileSummary.of(parts, error).quantiles([0.5])?.[0] ?? NaN,
  mode: modeOf,
};

const PARAMS = {
  ...COLUMN_PAIRS,
  relativeError,
  strategy: param("String", "What fills a gap.", { default: "mean", rule: oneOf(...Object.keys(STRATEGIES)) }),
  missingValue: param("Double", "The value that marks a gap, besides null.", { default: NaN }),
};

/** Unlike other stages' outputs, these may replace existing columns. */
function imputedSchema(stage: Imputer | ImputerModel, schema: StructType): StructType {
  const pairs = columnPairs(stage);
  requireThat(pairs.length > 0, "Name a column to fill, with setInputCol or setInputCols.");
  for (const side of ["input", "output"] as const)
    requireThat(new Set(pairs.map((pair) => pair[side])).size === pairs.length, `${side}Cols names a column twice.`);
  const fields = new Map(
    pairs.map(({ input, output }) => {
      const { dataType, nullable } = requireNumeric(schema, input);
      return [output, new StructField(output, dataType, nullable)];
    }),
  );
  const added = [...fields.values()].filter(({ name }) => !schema.fieldNamed(name));
  return new StructType([...schema.fields.map((field) => fields.get(field.name) ?? field), ...added]);
}

const dataColumns = (names: Iterable<string>): Record<string, Stored<number>> =>
  Object.fromEntries(Array.from(names, (name) => [name, stored.double]));

export class Imputer extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("imputer")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return imputedSchema(this, schema);
  }

  $fit(dataset: Dataset): ImputerModel {
    const inputs = columnPairs(this).map(({ input }) => input);
    const missing = this.getMissingValue();
    const surrogates = readKnown(dataset, inputs).map((parts, i): [string, number] => {
      const present = parts.map((part) => part.filter((value) => value !== missing));
      const surrogate = STRATEGIES[this.getStrategy()](present, this.getRelativeError());
      if (!Number.isNaN(surrogate)) return [inputs[i], surrogate];
      throw new SparkException(
        `Column ${inputs[i]} has no ${this.getStrategy()}: it is empty, or every value is missing.`,
      );
    });
    return new ImputerModel(this.uid, new Map(surrogates));
  }
}

export class ImputerModel extends withParams(Model, PARAMS, {
  only: ["inputCol", "inputCols", "outputCol", "outputCols"],
}) {
  constructor(
    uid: string,
    private readonly surrogates: ReadonlyMap<string, number>,
  ) {
    super(uid);
  }

  get surrogateDF(): Dataset {
    const fields = Array.from(this.surrogates.keys(), (name) => new StructField(name, DoubleType, false));
    const columns = Array.from(this.surrogates.values(), (value) => new NumberColumn(Float64Array.of(value)));
    return frameOf(new StructType(fields), [columns]);
  }

  override transformSchema(schema: StructType): StructType {
    return imputedSchema(this, schema);
  }

  override $transform(dataset: Dataset): Dataset {
    this.transformSchema(dataset.schema());
    return dataset.withExpressions(
      columnPairs(this).map(({ input, output }) => [output, this.filled(dataset.schema().apply(input))]),
    );
  }

  private filled({ name, dataType, nullable }: StructField): Expression {
    const [surrogate = NaN, missing] = [this.surrogates.get(name), this.getMissingValue()];
    requireThat(this.surrogates.has(name), `The model was not fitted on a column named ${name}.`);
    const isMissing = (value: number): boolean => value === missing || Object.is(value, missing);
    const child: Expression = {
      kind: "computed",
      field: new StructField(name, DoubleType, nullable),
      args: [{ kind: "name", parts: [name] }],
      compute: ([column]) =>
        new NumberColumn(
          numbersOf(column).map((value, row) => (column.isNull(row) || isMissing(value) ? surrogate : value)),
        ),
    };
    return { kind: "cast", child, dataType };
  }

  override $save(saving: StageWriter): void {
    saving.row(dataColumns(this.surrogates.keys()), Object.fromEntries(this.surrogates));
  }

  static $load(saved: SavedStage): ImputerModel {
    return new ImputerModel(saved.uid, new Map(Object.entries(saved.row(dataColumns(saved.schema().fieldNames())))));
  }

  override toString(): string {
    return this.$describe("ImputerModel", ["strategy", "missingValue"]) + columnCounts(this);
  }
}

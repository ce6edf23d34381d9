/** The calls by which libraries read DataFrames and add columns to them, a whole column at a time. */

import { columnsOfPlan } from "../analysis/analyse.ts";
import { Batch } from "../columns/batch.ts";
import { BooleanColumn, type ColumnData, LongColumn, NumberColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Computed, type Expression, named } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";
import { allPartitions, allRows } from "../query/rows.ts";
import { BooleanType } from "../types/data-type.ts";
import { StructField, type StructType } from "../types/struct-type.ts";
import { type Dataset, dataFrame } from "./dataset.ts";

export interface Columns {
  readonly length: number;
  readonly columns: ColumnData[];
}

/** A column's name, or an expression such as a cast. */
export type Input = string | Expression;

function expressionOf(dataset: Dataset, input: Input): Expression {
  if (typeof input !== "string") return input;
  return dataset.columns().includes(input) ? { kind: "name", parts: [input] } : named(input);
}

function select(dataset: Dataset, inputs: readonly Input[]): Plan {
  return { kind: "project", child: dataset.plan, columns: inputs.map((input) => expressionOf(dataset, input)) };
}

function computeAll(plan: Plan, batch: Batch): Columns {
  return { length: batch.length, columns: columnsOfPlan(plan).map((_, index) => batch.column(index)) };
}

/** One entry for each of Spark's partitions, empty ones too. */
export function readPartitions(dataset: Dataset, inputs: readonly Input[]): Columns[] {
  const plan = select(dataset, inputs);
  return allPartitions(plan).map((batch) => computeAll(plan, batch));
}

export function readColumns(dataset: Dataset, inputs: readonly Input[]): Columns {
  const plan = select(dataset, inputs);
  return computeAll(plan, allRows(plan));
}

/** The result may be the column's own storage, so it is not to be changed. A null row's value means nothing. */
export function numbersOf(column: ColumnData): Float64Array {
  if (column instanceof NumberColumn) return column.values;
  if (column instanceof LongColumn) return Float64Array.from(column.values, Number);
  const { values } = column as BooleanColumn;
  if (values instanceof Uint8Array) return new Float64Array(values);
  throw new AnalysisException("This column must be of a numeric type").$withHint('Cast it with .cast("double").');
}

function computed(
  dataset: Dataset,
  field: StructField,
  inputs: readonly Input[],
  compute: Computed["compute"],
): Computed {
  return { kind: "computed", field, args: inputs.map((input) => expressionOf(dataset, input)), compute };
}

/** Appends the field, or replaces the column of its name. `compute` runs only on the rows that are read, if any. */
export function withComputedColumn(
  dataset: Dataset,
  field: StructField,
  inputs: readonly Input[],
  compute: Computed["compute"],
): Dataset {
  return dataset.withExpressions([[field.name, computed(dataset, field, inputs, compute)]]);
}

export function filterComputed(
  dataset: Dataset,
  inputs: readonly Input[],
  keep: (columns: ColumnData[], length: number) => Uint8Array,
): Dataset {
  const field = new StructField("condition", BooleanType, false);
  const condition = computed(dataset, field, inputs, (columns, length) => new BooleanColumn(keep(columns, length)));
  return dataFrame({ kind: "filter", child: dataset.plan, condition });
}

/** A frame of ready columns, given for each partition in the schema's order. */
export function frameOf(schema: StructType, partitions: readonly (Columns | readonly ColumnData[])[]): Dataset {
  const batches = partitions.map((part) => ("columns" in part ? Batch.of(part.columns, part.length) : Batch.of(part)));
  return dataFrame({ kind: "partitioned", schema, partitions: () => batches.map((batch) => () => [batch]) });
}

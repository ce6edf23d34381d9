/** The columns that a transformer adds. Each is computed a batch at a time, and only when something reads it. */

import { filterComputed, withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type BooleanColumn, type ColumnData, NumberColumn } from "../../../sql/columns/column.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructField } from "../../../sql/types/struct-type.ts";
import { appendFields, requireType } from "./schema.ts";

export interface Output {
  readonly field: StructField;
  /** The names of the columns that `compute` and `keep` are given. */
  readonly inputs: readonly string[];
  compute(columns: readonly ColumnData[], length: number): ColumnData;
  /** 1 for each row that stays, where the stage drops rows. */
  readonly keep?: (columns: readonly ColumnData[], length: number) => Uint8Array;
}

export function addOutputs(dataset: Dataset, outputs: readonly Output[]): Dataset {
  appendFields(
    dataset.schema(),
    outputs.map((output) => output.field),
  );
  let frame = dataset.toDF();
  for (const { inputs, keep } of outputs) if (keep) frame = filterComputed(frame, inputs, keep);
  for (const { field, inputs, compute } of outputs) frame = withComputedColumn(frame, field, inputs, compute);
  return frame;
}

/** An output from one column of vectors, none of which may be null. */
export function fromVectors(field: StructField, input: string, compute: (rows: VectorColumn) => ColumnData): Output {
  return {
    field,
    inputs: [input],
    compute([column]) {
      if (column.hasNulls())
        throw new SparkException(`${field.name} cannot be computed: column ${input} holds a null.`);
      return compute(column as VectorColumn);
    },
  };
}

type Flat = (rows: VectorColumn) => Float64Array;

export const numbersFromVectors = (field: StructField, input: string, compute: Flat): Output =>
  fromVectors(field, input, (rows) => new NumberColumn(compute(rows)));

/** Dense vectors of one size, which `compute` gives end to end. */
export const vectorsFromVectors = (field: StructField, input: string, size: number, compute: Flat): Output =>
  fromVectors(field, input, (rows) => VectorColumn.dense(compute(rows), size, rows.length));

/** The rows in which a Boolean column has this value. */
export function rowsWhere(dataset: Dataset, name: string, wanted: boolean): Dataset {
  requireType(dataset.schema(), name, "boolean", (type) => type.kind === "boolean");
  return filterComputed(dataset, [name], ([column]) =>
    (column as BooleanColumn).values.map((value, row) => +(value === +wanted && !column.isNull(row))),
  );
}

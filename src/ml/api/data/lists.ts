/** Columns of arrays, such as the words of documents. */

import { readPartitions } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { cellsOf } from "../../../sql/columns/build.ts";
import type { Cell, ColumnData } from "../../../sql/columns/column.ts";
import { type VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { ArrayType } from "../../../sql/types/data-type.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import type { Output } from "./outputs.ts";
import { requireType } from "./schema.ts";

const SPLIT_HINT = "Split text into words with a Tokenizer first.";

export const requireArray = (schema: StructType, name: string): ArrayType =>
  requireType(schema, name, "array", (type) => type.kind === "array", SPLIT_HINT).dataType as ArrayType;

export const requireWords = (schema: StructType, name: string): StructField =>
  requireType(
    schema,
    name,
    "array<string>",
    (type) => type instanceof ArrayType && type.elementType.kind === "string",
    SPLIT_HINT,
  );

/** The cells of a column that must hold no null. */
export function presentCells<T extends Cell>(column: ColumnData, name: string): T[] {
  if (!column.hasNulls()) return cellsOf(column) as T[];
  throw new SparkException(`Column ${name} must not hold null, but it does.`).$withHint(
    'Drop such rows with na.drop(), or fill in the text with na.fill("").',
  );
}

/** The documents of each partition. */
export const readDocuments = (dataset: Dataset, name: string): string[][][] =>
  readPartitions(dataset, [name]).map(({ columns }) => presentCells<string[]>(columns[0], name));

/** The arrays of each partition that are not null. */
export const readLists = (dataset: Dataset, name: string): Cell[][][] =>
  readPartitions(dataset, [name]).map(({ columns }) => cellsOf(columns[0]).filter(Array.isArray));

/** An output of one vector for each array. `write` ends a row each time. */
export function vectorsFromLists<T extends Cell>(
  field: StructField,
  input: string,
  write: (items: T[], rows: VectorColumnBuilder) => void,
): Output {
  const compute = ([column]: readonly ColumnData[]): VectorColumn => {
    const rows = new VectorColumnBuilder(column.length);
    for (const items of presentCells<T[]>(column, input)) write(items, rows);
    return rows.build();
  };
  return { field, inputs: [input], compute };
}

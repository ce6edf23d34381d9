/** The features of a clustering, which may be vectors or arrays of doubles or floats. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import { VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import type { Points } from "../../algorithms/data/instances.ts";
import { vectorField } from "../attribute/metadata.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { readPoints } from "../data/read.ts";
import { requireVector } from "../data/schema.ts";
import type { Params } from "../param/params.ts";

export type HasFeatures = Params & { getFeaturesCol(): string };

const holdsArrays = (schema: StructType, name: string): boolean =>
  ["array<double>", "array<float>"].includes(schema.apply(name).dataType.simpleString());

export function requireFeatures(schema: StructType, name: string): void {
  if (!holdsArrays(schema, name)) requireVector(schema, name);
}

function asVectors(column: ColumnData): VectorColumn {
  if (column instanceof VectorColumn) return column;
  const vectors = new VectorColumnBuilder(column.length);
  for (let row = 0; row < column.length; row++) {
    const cell = column.get(row) as readonly (number | null)[] | null;
    if (cell?.includes(null)) throw new SparkException("An array of features holds a null.");
    vectors.append(cell && { size: cell.length, indices: null, values: Float64Array.from(cell as number[]) });
  }
  return vectors.build();
}

export function withVectors(dataset: Dataset, name: string): Dataset {
  if (!holdsArrays(dataset.schema(), name)) return dataset;
  return withComputedColumn(dataset, vectorField(name), [name], ([column]) => asVectors(column));
}

/** The rows to fit, of which there must be some. */
export function readFeatures(dataset: Dataset, stage: HasFeatures): Points {
  const data = readPoints(withVectors(dataset, stage.getFeaturesCol()), stage);
  requireThat(data.numRows > 0, "There are no rows to cluster: the dataset is empty.");
  return data;
}

export function fromFeatures(
  schema: StructType,
  input: string,
  field: StructField,
  compute: (rows: VectorColumn) => ColumnData,
): Output {
  requireFeatures(schema, input);
  const output = fromVectors(field, input, compute);
  return { ...output, compute: ([column], length) => output.compute([asVectors(column)], length) };
}

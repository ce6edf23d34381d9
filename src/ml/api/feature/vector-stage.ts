/** What the stages from one column of vectors to another have in common. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import type { Points } from "../../algorithms/data/instances.ts";
import { type Attribute, vectorField } from "../attribute/metadata.ts";
import { assemble } from "../data/assemble.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireVector } from "../data/schema.ts";
import { inputCol, outputCol } from "../param/shared/specs.ts";
import type { Accessors } from "../param/with-params.ts";

export const IN_AND_OUT = { inputCol, outputCol };

/** For a model whose other params were fixed by the fit. */
export const COLUMNS_ONLY = { only: ["inputCol", "outputCol"] } as const;

type Stage = Accessors<typeof IN_AND_OUT>;

export function schemaWithVectors(stage: Stage, schema: StructType, size?: number): StructType {
  requireVector(schema, stage.getInputCol());
  return appendFields(schema, [vectorField(stage.getOutputCol(), size)]);
}

/** The vectors to learn from, of which there must be one. */
export function readVectors(dataset: Dataset, name: string, check: "vectors" | "finiteVectors" = "vectors"): Points {
  const table = new Table(dataset, [name]);
  requireThat(table.shape.numRows > 0, "The dataset is empty, so there is nothing to fit.");
  return { ...table.shape, weights: undefined, ...table[check](name) };
}

interface VectorMap {
  /** The size that every input must have. */
  readonly takes?: number;
  /** What the metadata says of the result; by default, that its size is `takes`. */
  readonly gives?: number | readonly Attribute[];
  map(rows: VectorColumn): VectorColumn;
}

export function mapVectors(stage: Stage, schema: StructType, { takes, gives = takes, map }: VectorMap): Output[] {
  const { name } = requireVector(schema, stage.getInputCol());
  const checked = (rows: VectorColumn): VectorColumn => {
    const other = takes === undefined ? undefined : rows.sizes.find((size) => size !== takes);
    if (other === undefined) return map(rows);
    throw new SparkException(`The vectors in column ${name} must have ${takes} entries, but one has ${other}.`);
  };
  return [fromVectors(vectorField(stage.getOutputCol(), gives), name, checked)];
}

/** Each row dense or sparse, whichever is smaller. */
export const compressed = (rows: VectorColumn): VectorColumn => assemble([rows], [0], rows.length);

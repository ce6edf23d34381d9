/** DataFrames of what a model has learnt. */

import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { application } from "../../../sql/application/application.ts";
import { columnOf } from "../../../sql/columns/build.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import { type StructField, StructType } from "../../../sql/types/struct-type.ts";

type Rows = readonly (readonly Cell[])[];

/** A frame of the rows of each partition. */
export function frameOfRows(fields: StructField[], partitions: readonly Rows[]): Dataset {
  const columnsOf = (rows: Rows): ReturnType<typeof columnOf>[] =>
    fields.map(({ dataType }, i) =>
      columnOf(
        dataType,
        rows.map((row) => row[i]),
      ),
    );
  return frameOf(new StructType(fields), partitions.map(columnsOf));
}

/** A frame cut into partitions as one made from a Seq is. */
export function localFrame(fields: StructField[], rows: Rows): Dataset {
  const count = Math.max(1, Math.min(rows.length, application().parallelism));
  const edge = (index: number): number => Math.floor((index * rows.length) / count);
  return frameOfRows(
    fields,
    Array.from({ length: count }, (_, index) => rows.slice(edge(index), edge(index + 1))),
  );
}

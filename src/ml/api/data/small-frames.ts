/** DataFrames of a model's own results. */

import { frameOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { Batch } from "../../../sql/columns/batch.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";

/** A frame of the rows given for each partition. */
export function frameOfRows(schema: StructType, partitions: readonly Cell[][][]): Dataset {
  const types = schema.fields.map((field) => field.dataType);
  const batches = partitions.map((rows) => Batch.ofRows(types, rows));
  return frameOf(
    schema,
    batches.map((batch) => types.map((_, index) => batch.column(index))),
  );
}

/** Joins small parts of large batches, without carrying along the dictionaries of the whole. */

import type { DataType } from "../types/data-type.ts";
import { Batch } from "./batch.ts";
import { concatColumns } from "./build.ts";
import { compacted } from "./measure.ts";

export function joinBatches(types: readonly DataType[], batches: readonly Batch[]): Batch {
  const parts = batches.filter((batch) => batch.length > 0);
  if (parts.length === 0) return Batch.ofRows(types, []);
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return new Batch(length, (index) => concatColumns(parts.map((part) => compacted(part.column(index)))));
}

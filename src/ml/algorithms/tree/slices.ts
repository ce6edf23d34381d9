/** Cuts feature vectors into runs of rows that the pool's threads can read. */

import { shared } from "../../../scala/thread-pool/shared-arrays.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";

export type Vectors = Pick<VectorColumn, "offsets" | "values" | "indices">;

/** Rows `start` up to `end` of a block, whose row 0 is row `firstRow` of the data. */
export interface Slice {
  readonly vectors: Vectors;
  readonly firstRow: number;
  readonly start: number;
  readonly end: number;
}

export const SLICE_ROWS = 1 << 14;

export function slicesOf(blocks: readonly VectorColumn[]): Slice[] {
  const slices: Slice[] = [];
  let firstRow = 0;
  for (const { offsets, values, indices, length } of blocks) {
    const vectors = { offsets: shared(offsets), values: shared(values), indices: indices && shared(indices) };
    for (let start = 0; start < length; start += SLICE_ROWS)
      slices.push({ vectors, firstRow, start, end: Math.min(length, start + SLICE_ROWS) });
    firstRow += length;
  }
  return slices;
}

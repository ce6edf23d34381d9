/** Moves between single vectors, flat arrays and columns of vectors. */
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Vector } from "../linalg/vectors.ts";

/** A column of one row, which shares the vector's storage. */
export function columnOfVector(vector: Vector): VectorColumn {
  const { values, indices = null } = vector;
  const offsets = Int32Array.of(0, values.length);
  return new VectorColumn(Int32Array.of(vector.size()), offsets, values, indices, indices && Uint8Array.of(1));
}

/** The stored values of all rows, end to end. */
export const flatValues = ({ values, offsets, length }: VectorColumn): Float64Array =>
  values.subarray(offsets[0], offsets[length]);

/** Joins columns of numbers and vectors into one block of vectors, each row dense or sparse as `compressed` chooses. */

import { shareableArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";

/** The rows that are written together, few enough to stay in the processor's cache. */
const RUN = 512;

/** The rows being written. Without `values`, a pass only counts. */
interface Target {
  /** The size of each row so far. */
  readonly sizes: Int32Array;
  /** Where each row's next stored entry goes. */
  readonly cursors: Int32Array;
  /** 1 for a row that stores no zeros. */
  readonly sparse: Uint8Array;
  readonly values: Float64Array | null;
  readonly indices: Int32Array | null;
}

/** Adds one input to a run of rows. */
type Adder = (target: Target, start: number, end: number) => void;

function put({ cursors, sparse, values, indices }: Target, row: number, index: number, value: number): void {
  if (value === 0) return;
  const at = sparse[row] ? cursors[row]++ : cursors[row] + index;
  if (values) values[at] = value;
  if (indices) indices[at] = index;
}

function addNumbers(target: Target, numbers: Float64Array, start: number, end: number): void {
  const { sizes } = target;
  for (let row = start; row < end; row++) put(target, row, sizes[row]++, numbers[row]);
}

function addVectors(target: Target, column: VectorColumn, width: number, start: number, end: number): void {
  const [{ sizes }, { offsets, indices, values }] = [target, column];
  for (let row = start; row < end; row++) {
    if (column.isNull(row)) {
      for (let k = 0; k < width; k++) put(target, row, sizes[row]++, NaN);
      continue;
    }
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      put(target, row, sizes[row] + (indices ? indices[k] : k - offsets[row]), values[k]);
    sizes[row] += column.sizes[row];
  }
}

function adderOf(column: ColumnData, width: number): Adder {
  if (column instanceof VectorColumn) return (target, start, end) => addVectors(target, column, width, start, end);
  const { valid } = column;
  const numbers = valid ? numbersOf(column).map((value, row) => (valid[row] ? value : NaN)) : numbersOf(column);
  return (target, start, end) => addNumbers(target, numbers, start, end);
}

/** A null becomes as many NaNs as its column's width. */
export function assemble(columns: readonly ColumnData[], widths: readonly number[], length: number): VectorColumn {
  const adders = columns.map((column, i) => adderOf(column, widths[i]));
  const [sizes, cursors] = [shareableArray(Int32Array, length), new Int32Array(length)];
  const sparse = shareableArray(Uint8Array, length).fill(1);
  const pass = (target: Target): void => {
    sizes.fill(0);
    for (let start = 0; start < length; start += RUN)
      for (const add of adders) add(target, start, Math.min(start + RUN, length));
  };
  pass({ sizes, cursors, sparse, values: null, indices: null });
  const offsets = shareableArray(Int32Array, length + 1);
  for (let row = 0; row < length; row++) {
    sparse[row] = 1.5 * (cursors[row] + 1) < sizes[row] ? 1 : 0;
    offsets[row + 1] = offsets[row] + (sparse[row] ? cursors[row] : sizes[row]);
    cursors[row] = offsets[row];
  }
  const values = shareableArray(Float64Array, offsets[length]);
  const indices = sparse.includes(1) ? shareableArray(Int32Array, values.length) : null;
  if (indices)
    for (let row = 0; row < length; row++)
      if (!sparse[row]) for (let k = 0; k < sizes[row]; k++) indices[offsets[row] + k] = k;
  pass({ sizes, cursors, sparse, values, indices });
  return new VectorColumn(sizes, offsets, values, indices, indices && sparse);
}

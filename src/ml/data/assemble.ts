/** Joins columns of numbers and vectors into one block of vectors, each row dense or sparse as `compressed` chooses. */
import type { ColumnData } from "../../sql/columns/column.ts";
import { VectorColumn } from "../../sql/columns/vector-column.ts";
import { numbersOf } from "../../sql/frames.ts";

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

function put({ cursors, sparse, values, indices }: Target, row: number, index: number, value: number): void {
  if (value === 0) return;
  const at = sparse[row] ? cursors[row]++ : cursors[row] + index;
  if (values) values[at] = value;
  if (indices) indices[at] = index;
}

function addNumbers(target: Target, column: ColumnData): void {
  const [numbers, { sizes }, { valid }] = [numbersOf(column), target, column];
  for (let row = 0; row < sizes.length; row++)
    put(target, row, sizes[row]++, valid && !valid[row] ? NaN : numbers[row]);
}

function addVectors(target: Target, column: VectorColumn, width: number): void {
  const [{ sizes }, { offsets, indices, values }] = [target, column];
  for (let row = 0; row < sizes.length; row++) {
    if (column.isNull(row)) {
      for (let k = 0; k < width; k++) put(target, row, sizes[row]++, NaN);
      continue;
    }
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      put(target, row, sizes[row] + (indices ? indices[k] : k - offsets[row]), values[k]);
    sizes[row] += column.sizes[row];
  }
}

/** A null becomes as many NaNs as its column's width. */
export function assemble(columns: readonly ColumnData[], widths: readonly number[], length: number): VectorColumn {
  const [sizes, counts, sparse] = [new Int32Array(length), new Int32Array(length), new Uint8Array(length).fill(1)];
  const pass = (target: Target): void => {
    sizes.fill(0);
    for (const [i, column] of columns.entries())
      if (column instanceof VectorColumn) addVectors(target, column, widths[i]);
      else addNumbers(target, column);
  };
  pass({ sizes, cursors: counts, sparse, values: null, indices: null });
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    sparse[row] = 1.5 * (counts[row] + 1) < sizes[row] ? 1 : 0;
    offsets[row + 1] = offsets[row] + (sparse[row] ? counts[row] : sizes[row]);
  }
  const values = new Float64Array(offsets[length]);
  const indices = sparse.includes(1) ? new Int32Array(values.length) : null;
  if (indices)
    for (let row = 0; row < length; row++)
      if (!sparse[row]) for (let k = 0; k < sizes[row]; k++) indices[offsets[row] + k] = k;
  pass({ sizes, cursors: offsets.slice(), sparse, values, indices });
  return new VectorColumn(sizes, offsets, values, indices, indices && sparse);
}

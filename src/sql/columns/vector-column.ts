/** A column of vectors as one flat block, and its builder. */

import { doubleToString } from "../../scala/runtime/number-text.ts";
import { shareableArray } from "../../scala/thread-pool/shared-arrays.ts";
import { BaseColumn, takeBytes, takeInts, type Validity } from "./column.ts";

/** One vector; `indices` is null if it is dense. */
export interface VectorCell {
  readonly size: number;
  readonly indices: Int32Array | null;
  readonly values: Float64Array;
}

export function vectorText({ size, indices, values }: VectorCell): string {
  const numbers = `[${Array.from(values, (value) => doubleToString(value))}]`;
  return indices ? `(${size},[${indices}],${numbers})` : numbers;
}

function sumLengths(offsets: Int32Array, rows: Int32Array, sums: Int32Array): void {
  for (let i = 0; i < rows.length; i++) sums[i + 1] = sums[i] + offsets[rows[i] + 1] - offsets[rows[i]];
}

function copyValues(from: Float64Array, offsets: Int32Array, rows: Int32Array, to: Float64Array): void {
  for (let i = 0, at = 0; i < rows.length; i++)
    for (let k = offsets[rows[i]], end = offsets[rows[i] + 1]; k < end; k++) to[at++] = from[k];
}

/** Apart from `copyValues`, so that V8 compiles each for one kind of array. */
function copyIndices(from: Int32Array, offsets: Int32Array, rows: Int32Array, to: Int32Array): void {
  for (let i = 0, at = 0; i < rows.length; i++)
    for (let k = offsets[rows[i]], end = offsets[rows[i] + 1]; k < end; k++) to[at++] = from[k];
}

/**
 * Row `r` holds `values[offsets[r]]` up to `values[offsets[r + 1]]`. When every row is dense, `indices` and `sparse` are
 * null. Otherwise every value has its index, in dense rows too, and `sparse[r]` is 1 for a row that prints as sparse.
 */
export class VectorColumn extends BaseColumn {
  constructor(
    readonly sizes: Int32Array,
    readonly offsets: Int32Array,
    readonly values: Float64Array,
    readonly indices: Int32Array | null = null,
    readonly sparse: Uint8Array | null = null,
    valid: Validity = null,
  ) {
    super(sizes.length, valid);
  }

  /** Dense rows of one size, laid end to end. */
  static dense(values: Float64Array, size: number, length = values.length / size): VectorColumn {
    const offsets = new Int32Array(length + 1);
    for (let row = 0; row <= length; row++) offsets[row] = row * size;
    return new VectorColumn(new Int32Array(length).fill(size), offsets, values);
  }

  /** The cell's arrays are views of the block. */
  get(row: number): VectorCell | null {
    if (this.isNull(row)) return null;
    const start = this.offsets[row];
    const end = this.offsets[row + 1];
    const indices = this.indices && this.sparse?.[row] ? this.indices.subarray(start, end) : null;
    return { size: this.sizes[row], indices, values: this.values.subarray(start, end) };
  }

  take(rows: Int32Array): VectorColumn {
    const offsets = shareableArray(Int32Array, rows.length + 1);
    sumLengths(this.offsets, rows, offsets);
    const values = shareableArray(Float64Array, offsets[rows.length]);
    copyValues(this.values, this.offsets, rows, values);
    const indices = this.indices && shareableArray(Int32Array, values.length);
    if (indices && this.indices) copyIndices(this.indices, this.offsets, rows, indices);
    const sparse = this.sparse && takeBytes(this.sparse, rows);
    return new VectorColumn(takeInts(this.sizes, rows), offsets, values, indices, sparse, this.validityOf(rows));
  }
}

/** Takes each row as `add` calls and then `endRow`, or whole through `append`. A dense row must add every index. */
export class VectorColumnBuilder {
  private readonly sizes: Int32Array;
  private readonly offsets: Int32Array;
  private readonly sparse: Uint8Array;
  private valid: Validity = null;
  private values: Float64Array;
  private indices: Int32Array;
  private rows = 0;
  private count = 0;

  constructor(maxRows: number, expectedValues = maxRows) {
    this.sizes = new Int32Array(maxRows);
    this.offsets = new Int32Array(maxRows + 1);
    this.sparse = new Uint8Array(maxRows);
    this.values = new Float64Array(Math.max(expectedValues, 16));
    this.indices = new Int32Array(this.values.length);
  }

  add(index: number, value: number): void {
    if (this.count === this.values.length) this.grow();
    this.indices[this.count] = index;
    this.values[this.count++] = value;
  }

  endRow(size: number, sparse: boolean): void {
    this.sizes[this.rows] = size;
    this.sparse[this.rows] = sparse ? 1 : 0;
    this.offsets[++this.rows] = this.count;
  }

  append(cell: VectorCell | null): void {
    if (cell === null) {
      this.valid ??= new Uint8Array(this.sizes.length).fill(1);
      this.valid[this.rows] = 0;
    } else for (let k = 0; k < cell.values.length; k++) this.add(cell.indices ? cell.indices[k] : k, cell.values[k]);
    this.endRow(cell?.size ?? 0, Boolean(cell?.indices));
  }

  build(): VectorColumn {
    const { rows, count } = this;
    const anySparse = this.sparse.includes(1);
    return new VectorColumn(
      this.sizes.subarray(0, rows),
      this.offsets.subarray(0, rows + 1),
      this.values.subarray(0, count),
      anySparse ? this.indices.subarray(0, count) : null,
      anySparse ? this.sparse.subarray(0, rows) : null,
      this.valid?.subarray(0, rows) ?? null,
    );
  }

  private grow(): void {
    const { values, indices } = this;
    this.values = new Float64Array(values.length * 2);
    this.indices = new Int32Array(values.length * 2);
    this.values.set(values);
    this.indices.set(indices);
  }
}

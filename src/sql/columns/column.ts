/** Column storage for everything but vectors. A column is never changed once it is built. */

import { andFlags } from "./flags.ts";
import { halvesOf } from "./longs.ts";
import type { VectorCell, VectorColumn } from "./vector-column.ts";

export interface MapCell {
  readonly keys: readonly Cell[];
  readonly values: readonly Cell[];
}

/** An object that only its maker can read, such as the buffer of a user's aggregate. Its column's type is binary. */
export class OpaqueCell {
  constructor(
    readonly value: unknown,
    /** An estimate of its size. */
    readonly bytes: number,
  ) {}
}

/** One value in the engine's own form; its data type says which. */
export type Cell =
  null | boolean | number | bigint | string | Int8Array | readonly Cell[] | MapCell | VectorCell | OpaqueCell;

/** A byte a row, 0 for null; or null when no row is. */
export type Validity = Uint8Array | null;

export type ColumnData =
  NumberColumn | LongColumn | DecimalColumn | BooleanColumn | StringColumn | VectorColumn | ObjectColumn;

/** Four rows a turn, since V8 checks each array once a turn; and a function for each kind of array. */
export function takeBytes(bytes: Uint8Array, rows: Int32Array): Uint8Array {
  const taken = new Uint8Array(rows.length);
  let i = 0;
  for (; i + 4 <= rows.length; i += 4) {
    taken[i] = bytes[rows[i]];
    taken[i + 1] = bytes[rows[i + 1]];
    taken[i + 2] = bytes[rows[i + 2]];
    taken[i + 3] = bytes[rows[i + 3]];
  }
  for (; i < rows.length; i++) taken[i] = bytes[rows[i]];
  return taken;
}

export function takeInts(ints: Int32Array, rows: Int32Array): Int32Array {
  const taken = new Int32Array(rows.length);
  let i = 0;
  for (; i + 4 <= rows.length; i += 4) {
    taken[i] = ints[rows[i]];
    taken[i + 1] = ints[rows[i + 1]];
    taken[i + 2] = ints[rows[i + 2]];
    taken[i + 3] = ints[rows[i + 3]];
  }
  for (; i < rows.length; i++) taken[i] = ints[rows[i]];
  return taken;
}

export function takeDoubles(doubles: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  let i = 0;
  for (; i + 4 <= rows.length; i += 4) {
    taken[i] = doubles[rows[i]];
    taken[i + 1] = doubles[rows[i + 1]];
    taken[i + 2] = doubles[rows[i + 2]];
    taken[i + 3] = doubles[rows[i + 3]];
  }
  for (; i < rows.length; i++) taken[i] = doubles[rows[i]];
  return taken;
}

function copyPairs(from: Int32Array, rows: Int32Array, to: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    const at = rows[i] << 1;
    to[i << 1] = from[at];
    to[(i << 1) | 1] = from[at | 1];
  }
}

/** By halves, since code that is not optimized yet makes a bigint of each long. */
function takeLongs(longs: BigInt64Array, rows: Int32Array): BigInt64Array {
  const taken = new BigInt64Array(rows.length);
  copyPairs(halvesOf(longs), rows, halvesOf(taken));
  return taken;
}

export function bothValid(left: Validity, right: Validity): Validity {
  if (left === null || right === null) return left ?? right;
  return andFlags(left, right);
}

/** Where one value may stand for every row, a loop reads row `i` at `i & mask`. */
export const maskOf = (values: { readonly length: number }): number => (values.length === 1 ? 0 : -1);

export abstract class BaseColumn {
  constructor(
    readonly length: number,
    readonly valid: Validity,
  ) {}

  abstract get(row: number): Cell;
  /** These rows, in this order. */
  abstract take(rows: Int32Array): ColumnData;

  isNull(row: number): boolean {
    return this.valid !== null && this.valid[row] === 0;
  }

  hasNulls(): boolean {
    return this.valid?.includes(0) ?? false;
  }

  protected validityOf(rows: Int32Array): Validity {
    return this.valid && takeBytes(this.valid, rows);
  }
}

export class NumberColumn extends BaseColumn {
  constructor(
    readonly values: Float64Array,
    valid: Validity = null,
  ) {
    super(values.length, valid);
  }

  get(row: number): number | null {
    return this.isNull(row) ? null : this.values[row];
  }

  take(rows: Int32Array): NumberColumn {
    return new NumberColumn(takeDoubles(this.values, rows), this.validityOf(rows));
  }
}

export class LongColumn extends BaseColumn {
  constructor(
    readonly values: BigInt64Array,
    valid: Validity = null,
  ) {
    super(values.length, valid);
  }

  get(row: number): bigint | null {
    return this.isNull(row) ? null : this.values[row];
  }

  take(rows: Int32Array): LongColumn {
    return new LongColumn(takeLongs(this.values, rows), this.validityOf(rows));
  }
}

/**
 * Decimals by their unscaled values, whatever the declared precision. Each value, a null row's too, is a safe integer and
 * not -0. Decimals among which one is larger are an `ObjectColumn`, so batches of one column may differ in their class.
 */
export class DecimalColumn extends BaseColumn {
  constructor(
    readonly values: Float64Array,
    valid: Validity = null,
  ) {
    super(values.length, valid);
  }

  get(row: number): bigint | null {
    return this.isNull(row) ? null : BigInt(this.values[row]);
  }

  take(rows: Int32Array): DecimalColumn {
    return new DecimalColumn(takeDoubles(this.values, rows), this.validityOf(rows));
  }
}

export class BooleanColumn extends BaseColumn {
  constructor(
    readonly values: Uint8Array,
    valid: Validity = null,
  ) {
    super(values.length, valid);
  }

  get(row: number): boolean | null {
    return this.isNull(row) ? null : this.values[row] === 1;
  }

  take(rows: Int32Array): BooleanColumn {
    return new BooleanColumn(takeBytes(this.values, rows), this.validityOf(rows));
  }
}

/** The dictionary may hold an entry twice, and entries that no row uses. A null row's code means nothing. */
export class StringColumn extends BaseColumn {
  constructor(
    readonly codes: Int32Array,
    readonly dictionary: readonly string[],
    valid: Validity = null,
  ) {
    super(codes.length, valid);
  }

  get(row: number): string | null {
    return this.isNull(row) ? null : this.dictionary[this.codes[row]];
  }

  take(rows: Int32Array): StringColumn {
    return new StringColumn(takeInts(this.codes, rows), this.dictionary, this.validityOf(rows));
  }
}

export function validityOfCells(cells: readonly Cell[]): Validity {
  if (!cells.includes(null)) return null;
  const valid = new Uint8Array(cells.length);
  for (let i = 0; i < cells.length; i++) valid[i] = cells[i] === null ? 0 : 1;
  return valid;
}

export class ObjectColumn extends BaseColumn {
  constructor(readonly values: readonly Cell[]) {
    super(values.length, validityOfCells(values));
  }

  get(row: number): Cell {
    return this.values[row];
  }

  take(rows: Int32Array): ObjectColumn {
    return new ObjectColumn(Array.from(rows, (row) => this.values[row]));
  }
}

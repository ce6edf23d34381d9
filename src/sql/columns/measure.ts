/** Estimates the memory that columns take, and readies a batch for being held. */

import { Batch } from "./batch.ts";
import { type Cell, type ColumnData, type MapCell, ObjectColumn, OpaqueCell, StringColumn } from "./column.ts";
import { type VectorCell, VectorColumn } from "./vector-column.ts";

const POINTER = 8;
const OBJECT = 24;
const TYPED_ARRAY = 200;

export const textBytes = (text: string): number => POINTER + OBJECT + text.length;

function listBytes(cells: readonly Cell[]): number {
  let bytes = 2 * OBJECT;
  for (let i = 0; i < cells.length; i++) bytes += cellBytes(cells[i]);
  return bytes;
}

/** With the pointer to it. */
export function cellBytes(cell: Cell): number {
  if (typeof cell === "string") return textBytes(cell);
  if (cell === null || typeof cell === "boolean") return POINTER;
  if (typeof cell !== "object") return POINTER + OBJECT;
  if (Array.isArray(cell)) return listBytes(cell);
  // A cell of `Encoders.kryo` only looks like bytes.
  if (cell instanceof Int8Array) return TYPED_ARRAY + (ArrayBuffer.isView(cell) ? cell.length : 0);
  if ("size" in cell) return 2 * TYPED_ARRAY + 12 * (cell as VectorCell).values.length;
  if (!("keys" in cell)) return OBJECT + (cell instanceof OpaqueCell ? cell.bytes : TYPED_ARRAY);
  return OBJECT + listBytes((cell as MapCell).keys) + listBytes((cell as MapCell).values);
}

export function columnBytes(column: ColumnData): number {
  const base = TYPED_ARRAY + (column.valid?.length ?? 0);
  if (column instanceof ObjectColumn) return base + listBytes(column.values);
  if (column instanceof StringColumn) return base + column.codes.byteLength + listBytes(column.dictionary);
  if (column instanceof VectorColumn)
    return base + 9 * column.length + column.values.byteLength + (column.indices?.byteLength ?? 0);
  return base + column.values.byteLength;
}

/** The new code of each old one, plus 1. It is all zeros between calls, so that a call costs only its rows. */
let newCodes = new Int32Array(0);
let isClean = true;

/** The same rows, over a dictionary of only the entries that they use. */
export function compactStrings({ codes, dictionary, valid }: StringColumn): StringColumn {
  if (!isClean || newCodes.length < dictionary.length) newCodes = new Int32Array(dictionary.length);
  isClean = false;
  const table = newCodes;
  const compacted = new Int32Array(codes.length);
  const used: string[] = [];
  for (let row = 0; row < codes.length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const code = codes[row];
    if (table[code] === 0) table[code] = used.push(dictionary[code]);
    compacted[row] = table[code] - 1;
  }
  for (let row = 0; row < codes.length; row++) if (valid === null || valid[row] === 1) table[codes[row]] = 0;
  isClean = true;
  return new StringColumn(compacted, used, valid);
}

/** A few rows must not keep a large dictionary alive. */
export const compacted = (column: ColumnData): ColumnData =>
  column instanceof StringColumn && column.dictionary.length > column.length ? compactStrings(column) : column;

export interface MeasuredBatch {
  readonly batch: Batch;
  readonly bytes: number;
}

/** Computes the first `width` columns, and lets go of all that they were computed from. */
export function materialize(batch: Batch, width: number): MeasuredBatch {
  const columns: ColumnData[] = [];
  let bytes = TYPED_ARRAY;
  for (let index = 0; index < width; index++) {
    columns.push(compacted(batch.column(index)));
    bytes += columnBytes(columns[index]);
  }
  return { batch: Batch.of(columns, batch.length), bytes };
}

/** The sizes that rows have in Spark's own layouts. Its planner decides by these, so ours must. */

import { utf8Length } from "../../../platform/bytes.ts";
import type { Batch } from "../../columns/batch.ts";
import { binaryRow, fixedRowBytes, hasFixedWidth, slotBytes } from "../../columns/binary-row.ts";
import { type ColumnData, StringColumn } from "../../columns/column.ts";
import { cellBytes } from "../../columns/measure.ts";
import type { DataType } from "../../types/data-type.ts";

/** Of text and nested values, about so many are measured in a batch, and the rest are taken to be like them. */
const MEASURED_ROWS = 256;

/** `sizeOf` gives the size of a value that is not null. */
function estimate(column: ColumnData, sizeOf: (row: number) => number): number {
  const count = Math.min(column.length, MEASURED_ROWS);
  let bytes = 0;
  for (let i = 0; i < count; i++) {
    const row = Math.floor((i * column.length) / count);
    if (!column.isNull(row)) bytes += sizeOf(row);
  }
  return count && Math.round((bytes * column.length) / count);
}

const textLength = (column: ColumnData, row: number): number => utf8Length(column.get(row) as string);

/** A matrix has no layout here, and a binary cell may stand for an object whose bytes are not known. */
export const hasKnownLayout = (type: DataType): boolean => !/\b(?:matrix|binary)\b(?!:)/.test(type.catalogString());

function nestedBytes(column: ColumnData, type: DataType, row: number): number {
  const cell = column.get(row);
  if (ArrayBuffer.isView(cell)) return 8 * Math.ceil(cell.byteLength / 8);
  return hasKnownLayout(type) ? binaryRow([cell], [type]).length - fixedRowBytes([type]) : cellBytes(cell);
}

/** Of the rows as Spark holds them in a shuffle or a broadcast, before compression. */
export function rowDataBytes(batch: Batch, types: readonly DataType[]): number {
  let bytes = batch.length * fixedRowBytes(types);
  for (const [index, type] of types.entries()) {
    if (hasFixedWidth(type)) continue;
    const column = batch.column(index);
    const sizeOf = (row: number): number =>
      column instanceof StringColumn ? 8 * Math.ceil(textLength(column, row) / 8) : nestedBytes(column, type, row);
    bytes += estimate(column, sizeOf);
  }
  return bytes;
}

/** Of the columns as Spark's cache counts them: a value at its own width, text with its length, and 4 bytes a null. */
export function cachedBytes(batch: Batch, types: readonly DataType[]): number {
  let bytes = 0;
  for (const [index, type] of types.entries()) {
    const column = batch.column(index);
    const sizeOf = (row: number): number => {
      if (hasFixedWidth(type)) return slotBytes(type);
      return 4 + (column instanceof StringColumn ? textLength(column, row) : nestedBytes(column, type, row));
    };
    bytes += 4 * batch.length + estimate(column, (row) => sizeOf(row) - 4);
  }
  return bytes;
}

/** Applies a function of one cell to a whole column. */
import type { DataType } from "../types/data-type.ts";
import { columnOf } from "./build.ts";
import { type Cell, type ColumnData, NumberColumn, StringColumn } from "./column.ts";

/** Nulls stay null. Text that repeats is converted once. */
export function mapCells(column: ColumnData, type: DataType, convert: (cell: Cell) => Cell): ColumnData {
  const results: Cell[] = [];
  if (!(column instanceof StringColumn) || column.dictionary.length >= column.length) {
    for (let row = 0; row < column.length; row++) results.push(column.isNull(row) ? null : convert(column.get(row)));
    return columnOf(type, results);
  }
  const { codes, dictionary, valid } = column;
  const nullCode = dictionary.length;
  const places = new Int32Array(dictionary.length + 1).fill(-1);
  const rows = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    const code = valid === null || valid[row] ? codes[row] : nullCode;
    if (places[code] < 0) places[code] = results.push(code === nullCode ? null : convert(dictionary[code])) - 1;
    rows[row] = places[code];
  }
  return columnOf(type, results).take(rows);
}

/** `convert` also sees the meaningless values of null rows. */
export function mapNumbers({ values, valid }: NumberColumn, convert: (value: number) => number): NumberColumn {
  const results = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) results[row] = convert(values[row]);
  return new NumberColumn(results, valid);
}

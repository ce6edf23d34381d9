/** Reads any column of labels as text. */
import { type Cell, type ColumnData, StringColumn } from "../../../sql/columns/column.ts";
import { converter } from "../../../sql/expressions/cast.ts";
import { type DataType, StringType } from "../../../sql/types/data-type.ts";

/** As a cast to string gives it, with each distinct value printed once. */
export function asText(column: ColumnData, type: DataType): StringColumn {
  if (column instanceof StringColumn) return column;
  const print = converter(type, StringType);
  const codes = new Int32Array(column.length);
  const dictionary: string[] = [];
  const known = new Map<Cell, number>();
  for (let row = 0; row < codes.length; row++) {
    const cell = column.get(row);
    if (cell === null) continue;
    // A Map takes the two zeros for one key, but they print differently.
    const key = Object.is(cell, -0) ? "-0" : cell;
    if (!known.has(key)) known.set(key, dictionary.push(print?.(cell) as string) - 1);
    codes[row] = known.get(key) ?? 0;
  }
  return new StringColumn(codes, dictionary, column.valid);
}

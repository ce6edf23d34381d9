/** Applies a function of one cell to a whole column. */

import type { DataType } from "../types/data-type.ts";
import { columnOf } from "./build.ts";
import { type Cell, type ColumnData, NumberColumn, StringColumn, takeBytes } from "./column.ts";
import { newFlags } from "./flags.ts";

/** Lists the codes as they first appear, and gives each row its code's place. The code after the last stands for null. */
function numberCodes({ codes, dictionary, valid }: StringColumn, rows: Int32Array, used: number[]): void {
  const nullCode = dictionary.length;
  const places = new Int32Array(nullCode + 1).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    const code = valid === null || valid[row] ? codes[row] : nullCode;
    if (places[code] < 0) places[code] = used.push(code) - 1;
    rows[row] = places[code];
  }
}

/** Nulls stay null. Text that repeats is converted once. */
export function mapCells(column: ColumnData, type: DataType, convert: (cell: Cell) => Cell): ColumnData {
  const results: Cell[] = [];
  if (!(column instanceof StringColumn) || column.dictionary.length >= column.length) {
    for (let row = 0; row < column.length; row++) results.push(column.isNull(row) ? null : convert(column.get(row)));
    return columnOf(type, results);
  }
  const { dictionary } = column;
  const rows = new Int32Array(column.length);
  const used: number[] = [];
  numberCodes(column, rows, used);
  for (const code of used) results.push(code === dictionary.length ? null : convert(dictionary[code]));
  return columnOf(type, results).take(rows);
}

/** Flags the rows whose text passes a test. Text that repeats is tested once, and a null row's flag means nothing. */
export function testTexts({ codes, dictionary, valid }: StringColumn, test: (text: string) => boolean): Uint8Array {
  if (dictionary.length < codes.length) {
    const answers = new Uint8Array(dictionary.length);
    for (let code = 0; code < answers.length; code++) answers[code] = +test(dictionary[code]);
    return takeBytes(answers, codes);
  }
  const flags = newFlags(codes.length);
  for (let row = 0; row < flags.length; row++)
    if (valid === null || valid[row]) flags[row] = +test(dictionary[codes[row]]);
  return flags;
}

/** `convert` also sees the meaningless values of null rows. */
export function mapNumbers({ values, valid }: NumberColumn, convert: (value: number) => number): NumberColumn {
  const results = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) results[row] = convert(values[row]);
  return new NumberColumn(results, valid);
}

function boundsOf(values: Float64Array): [least: number, greatest: number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > greatest) greatest = values[row];
  }
  return [least, greatest];
}

function lookUpNumbers(table: Float64Array, least: number, values: Float64Array): Float64Array {
  const results = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) results[row] = table[(values[row] - least) | 0];
  return results;
}

/** Like `mapNumbers`, for whole numbers such as days. If they lie close together, each is converted once. */
export function mapWholeNumbers(column: NumberColumn, convert: (value: number) => number): NumberColumn {
  const [least, greatest] = boundsOf(column.values);
  if (!(least <= greatest && greatest - least < column.length / 2)) return mapNumbers(column, convert);
  const table = new Float64Array(greatest - least + 1);
  for (let i = 0; i < table.length; i++) table[i] = convert(least + i);
  return new NumberColumn(lookUpNumbers(table, least, column.values), column.valid);
}

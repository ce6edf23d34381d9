/** Looks a column's values up among the constants of an IN list. */
import {
  type Cell,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  StringColumn,
} from "../columns/column.ts";
import { newFlags } from "../columns/flags.ts";
import { exactDoubles } from "../columns/longs.ts";
import { testTexts } from "../columns/map.ts";
import { compareCells } from "../columns/ordering.ts";

/** Whole numbers that lie closer than this are looked up in a table of flags. */
const MOST_TABLE_SPAN = 1 << 16;

function lookUpInTable(values: Float64Array, table: Uint8Array, least: number, out: Uint8Array): void {
  for (let i = 0; i < out.length; i++) {
    const place = (values[i] - least) >>> 0;
    if (place < table.length && place + least === values[i]) out[i] = table[place];
  }
}

function lookUpInSet(values: Float64Array, set: ReadonlySet<number>, out: Uint8Array): void {
  for (let i = 0; i < out.length; i++) out[i] = +set.has(values[i]);
}

function numberLookUp(numbers: readonly number[]): (values: Float64Array, out: Uint8Array) => void {
  const least = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  const span = numbers.reduce((a, b) => Math.max(a, b), least) - least;
  if (!(span < MOST_TABLE_SPAN && numbers.every(Number.isSafeInteger))) {
    const set = new Set(numbers);
    return (values, out) => lookUpInSet(values, set, out);
  }
  const table = new Uint8Array(span + 1);
  for (const number of numbers) table[number - least] = 1;
  return (values, out) => lookUpInTable(values, table, least, out);
}

function doublesOf(column: ColumnData): Float64Array | undefined {
  if (column instanceof LongColumn) return exactDoubles(column.values);
  return column instanceof NumberColumn || column instanceof DecimalColumn ? column.values : undefined;
}

/** Flags the rows whose value is one of these, none of which is null. The flag of a null row means nothing. */
export function membershipTest(constants: readonly Cell[]): (column: ColumnData) => Uint8Array {
  // A set takes NaN for itself and -0 for 0, as Spark does.
  const set = new Set(constants);
  let lookUpNumbers: ReturnType<typeof numberLookUp> | undefined;
  const has = (cell: Cell): boolean =>
    typeof cell === "object" ? constants.some((constant) => compareCells(cell, constant) === 0) : set.has(cell);
  return (column) => {
    if (column instanceof StringColumn) return testTexts(column, (text) => set.has(text));
    const out = newFlags(column.length);
    const doubles = doublesOf(column);
    if (doubles) {
      // A long or a decimal that rounds here is beyond the safe integers, and so equals none of the values.
      lookUpNumbers ??= numberLookUp(constants.map(Number));
      lookUpNumbers(doubles, out);
    } else for (let row = 0; row < out.length; row++) out[row] = +has(column.get(row));
    return out;
  };
}

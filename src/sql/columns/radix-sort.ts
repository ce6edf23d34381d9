/** Sorts rows by a column of whole numbers that lie within 2^32 of each other, without comparing any two. */
import { type ColumnData, DecimalColumn, LongColumn, NumberColumn, type Validity } from "./column.ts";
import { exactDoubles } from "./longs.ts";

const MOST_BITS_A_PASS = 12;

/** Doubles that order the rows as the column does, if it has such. */
export function numbersOf(column: ColumnData): Float64Array | undefined {
  if (column instanceof LongColumn) return exactDoubles(column.values);
  return column instanceof NumberColumn || column instanceof DecimalColumn ? column.values : undefined;
}

/** The least and the greatest value, if all are whole. */
function wholeRange(values: Float64Array, valid: Validity): [number, number] | undefined {
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let row = 0; row < values.length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const value = values[row];
    if (Math.floor(value) !== value) return undefined;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}

function distancesFrom(origin: number, values: Float64Array, valid: Validity, ofNull: number): Int32Array {
  const keys = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++)
    keys[row] = valid !== null && valid[row] === 0 ? ofNull : Math.abs(values[row] - origin) + 1;
  return keys;
}

function isAscending(keys: Int32Array): boolean {
  for (let i = 1; i < keys.length; i++) if (keys[i - 1] >>> 0 > keys[i] >>> 0) return false;
  return true;
}

/** Where the keys of each value of one digit start. */
function digitStarts(keys: Int32Array, shift: number, mask: number): Int32Array {
  const starts = new Int32Array(mask + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & mask) + 1]++;
  for (let digit = 0; digit < mask; digit++) starts[digit + 1] += starts[digit];
  return starts;
}

interface KeyedRows {
  readonly keys: Int32Array;
  readonly rows: Int32Array;
}

function deal({ keys, rows }: KeyedRows, { keys: toKeys, rows: toRows }: KeyedRows, shift: number, mask: number): void {
  const next = digitStarts(keys, shift, mask);
  for (let i = 0; i < keys.length; i++) {
    const at = next[(keys[i] >>> shift) & mask]++;
    toKeys[at] = keys[i];
    toRows[at] = rows[i];
  }
}

function markTies(keys: Int32Array, ties: Uint8Array): void {
  for (let i = 1; i < keys.length; i++) ties[i] = keys[i] === keys[i - 1] ? 1 : 0;
}

/**
 * Sorts `rows`, which are all the rows in their own order, and marks in `ties` those that equal the one before. Gives
 * false, having done nothing, for any other column.
 */
export function radixSort(
  rows: Int32Array,
  ties: Uint8Array,
  column: ColumnData,
  { ascending, nullsFirst }: { readonly ascending: boolean; readonly nullsFirst: boolean },
): boolean {
  const values = numbersOf(column);
  const range = values && wholeRange(values, column.valid);
  if (!values || !range) return false;
  // The keys 0 and `top` are for nulls.
  const top = range[1] - range[0] + 2;
  if (!(top > 0 && top < 2 ** 32)) return false;
  let from: KeyedRows = {
    keys: distancesFrom(range[ascending ? 0 : 1], values, column.valid, nullsFirst ? 0 : top),
    rows,
  };
  if (!isAscending(from.keys)) {
    const bits = 32 - Math.clz32(top);
    const bitsAPass = Math.ceil(bits / Math.ceil(bits / MOST_BITS_A_PASS));
    let to: KeyedRows = { keys: new Int32Array(rows.length), rows: new Int32Array(rows.length) };
    for (let shift = 0; shift < bits; shift += bitsAPass, [from, to] = [to, from])
      deal(from, to, shift, (1 << bitsAPass) - 1);
    if (from.rows !== rows) rows.set(from.rows);
  }
  markTies(from.keys, ties);
  return true;
}

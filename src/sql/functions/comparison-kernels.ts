/** The loops that compare two operands. They take no notice of nulls, whose answers mean nothing. */
import { type ColumnData, DecimalColumn, LongColumn, maskOf, NumberColumn, StringColumn } from "../columns/column.ts";
import { newFlags, notFlags } from "../columns/flags.ts";
import { halvesOf } from "../columns/longs.ts";
import { testTexts } from "../columns/map.ts";
import { compareCells, compareText } from "../columns/ordering.ts";

export type Comparison = "=" | "<" | "<=" | ">" | ">=";

/** Each loop is a function of its own, so that V8 compiles it once for all the operators that come down to it. */
type Loop<Values> = (left: Values, right: Values, out: Uint8Array) => void;

/** For writing four flags at once. The last few rows may be left over. */
const wholeWords = (flags: Uint8Array): Int32Array => new Int32Array(flags.buffer, 0, flags.length >> 2);

function belowConstant(a: Float64Array, b: number, out: Uint8Array): void {
  const words = wholeWords(out);
  for (let i = 0, j = 0; i < words.length; i++, j += 4)
    words[i] = +(a[j] < b) | (+(a[j + 1] < b) << 8) | (+(a[j + 2] < b) << 16) | (+(a[j + 3] < b) << 24);
  for (let j = 4 * words.length; j < out.length; j++) out[j] = +(a[j] < b);
}

function atMostConstant(a: Float64Array, b: number, out: Uint8Array): void {
  const words = wholeWords(out);
  for (let i = 0, j = 0; i < words.length; i++, j += 4)
    words[i] = +(a[j] <= b) | (+(a[j + 1] <= b) << 8) | (+(a[j + 2] <= b) << 16) | (+(a[j + 3] <= b) << 24);
  for (let j = 4 * words.length; j < out.length; j++) out[j] = +(a[j] <= b);
}

function equalToConstant(a: Float64Array, b: number, out: Uint8Array): void {
  const words = wholeWords(out);
  for (let i = 0, j = 0; i < words.length; i++, j += 4)
    words[i] = +(a[j] === b) | (+(a[j + 1] === b) << 8) | (+(a[j + 2] === b) << 16) | (+(a[j + 3] === b) << 24);
  for (let j = 4 * words.length; j < out.length; j++) out[j] = +(a[j] === b);
}

const lessDoubles: Loop<Float64Array> = (a, b, out) => {
  const [left, right] = [maskOf(a), maskOf(b)];
  for (let i = 0; i < out.length; i++) {
    const x = a[i & left];
    out[i] = +!(x >= b[i & right]) & +!Number.isNaN(x);
  }
};

const equalDoubles: Loop<Float64Array> = (a, b, out) => {
  const [left, right] = [maskOf(a), maskOf(b)];
  for (let i = 0; i < out.length; i++) {
    const x = a[i & left];
    const y = b[i & right];
    out[i] = +(x === y) | (+Number.isNaN(x) & +Number.isNaN(y));
  }
};

const lessLongs: Loop<BigInt64Array> = (first, second, out) => {
  const [a, b, left, right] = [halvesOf(first), halvesOf(second), maskOf(first), maskOf(second)];
  for (let i = 0; i < out.length; i++) {
    const j = (2 * i) & left;
    const k = (2 * i) & right;
    out[i] = +(a[j + 1] < b[k + 1]) | (+(a[j + 1] === b[k + 1]) & +(a[j] >>> 0 < b[k] >>> 0));
  }
};

const equalLongs: Loop<BigInt64Array> = (first, second, out) => {
  const [a, b, left, right] = [halvesOf(first), halvesOf(second), maskOf(first), maskOf(second)];
  for (let i = 0; i < out.length; i++) {
    const j = (2 * i) & left;
    const k = (2 * i) & right;
    out[i] = +(((a[j] ^ b[k]) | (a[j + 1] ^ b[k + 1])) === 0);
  }
};

function compareByCells(isLess: boolean, a: ColumnData, b: ColumnData, out: Uint8Array): void {
  const [left, right] = [maskOf(a), maskOf(b)];
  for (let i = 0; i < out.length; i++) {
    const order = compareCells(a.get(i & left), b.get(i & right));
    out[i] = +(isLess ? order < 0 : order === 0);
  }
}

const holdsDoubles = (column: ColumnData): column is NumberColumn | DecimalColumn =>
  column instanceof NumberColumn || column instanceof DecimalColumn;

const isConstant = (column: ColumnData): boolean => column.length === 1 && !column.isNull(0);

function flagRows(isLess: boolean, left: ColumnData, right: ColumnData, length: number): Uint8Array {
  if (left instanceof StringColumn && left.length === length && isConstant(right)) {
    const constant = right.get(0) as string;
    return testTexts(left, isLess ? (text) => compareText(text, constant) < 0 : (text) => text === constant);
  }
  if (right instanceof StringColumn && right.length === length && isConstant(left)) {
    const constant = left.get(0) as string;
    return testTexts(right, isLess ? (text) => compareText(constant, text) < 0 : (text) => text === constant);
  }
  const out = newFlags(length);
  if (holdsDoubles(left) && holdsDoubles(right)) {
    const [a, b] = [left.values, right.values];
    if (a.length === length && b.length === 1 && !Number.isNaN(b[0]))
      (isLess ? belowConstant : equalToConstant)(a, b[0], out);
    else if (isLess && b.length === length && a.length === 1 && !Number.isNaN(a[0])) {
      atMostConstant(b, a[0], out);
      return notFlags(out);
    } else (isLess ? lessDoubles : equalDoubles)(a, b, out);
  } else if (left instanceof LongColumn && right instanceof LongColumn)
    (isLess ? lessLongs : equalLongs)(left.values, right.values, out);
  else compareByCells(isLess, left, right, out);
  return out;
}

/** The order is total, so every comparison is "less" or "equal", perhaps with its sides or its answer turned round. */
export function compareOperands(
  comparison: Comparison,
  left: ColumnData,
  right: ColumnData,
  length: number,
): Uint8Array {
  const swaps = comparison === ">" || comparison === "<=";
  const flags = flagRows(comparison !== "=", swaps ? right : left, swaps ? left : right, length);
  return comparison === "<=" || comparison === ">=" ? notFlags(flags) : flags;
}

/** Reads decimals straight from a file's bytes, to the same bits as Java's `parseDouble`. */
import { decode } from "../../../platform/bytes.ts";
import { tryParseDouble } from "../../../scala/text/parse-number.ts";

/** So many digits always fit in a double. */
export const MAX_EXACT_DIGITS = 15;
/** Each of these is exact. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const MAX_FURTHER_DIGITS = 8;

/** What rounding took from `product`, which is `a * b` (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const splitter = 2 ** 27 + 1;
  const aHigh = a * splitter - (a * splitter - a);
  const bHigh = b * splitter - (b * splitter - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** A decimal of more digits than a double holds, worked out in twice the precision. NaN if that cannot settle the last bit. */
function longDecimal(bytes: Uint8Array, start: number, end: number, places: number): number {
  let head = 0;
  let tail = 0;
  let further = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === 0x2e) continue;
    if (head < POWERS_OF_TEN[MAX_EXACT_DIGITS - 1]) head = head * 10 + (bytes[at] - 0x30);
    else {
      tail = tail * 10 + (bytes[at] - 0x30);
      further++;
    }
  }
  if (further > MAX_FURTHER_DIGITS || places >= POWERS_OF_TEN.length) return NaN;
  const divisor = POWERS_OF_TEN[places];
  const high = head * POWERS_OF_TEN[further];
  const low = productError(head, POWERS_OF_TEN[further], high) + tail;
  const quotient = (high + low) / divisor;
  const back = quotient * divisor;
  const rest = (high - back + low - productError(quotient, divisor, back)) / divisor;
  const value = quotient + rest * (1 + 1e-9);
  return value === quotient + rest * (1 - 1e-9) ? value : NaN;
}

/** NaN unless the bytes are a plain decimal. A short one needs one exact division, and none needs a string. */
function plainDecimal(bytes: Uint8Array, from: number, last: number): number {
  // Signs come at random, so they are handled by arithmetic and not by a branch.
  const negative = +(bytes[from] === 0x2d);
  const start = from + negative;
  let at = start;
  let mantissa = 0;
  for (; at < last && (bytes[at] - 0x30) >>> 0 <= 9; at++) mantissa = mantissa * 10 + (bytes[at] - 0x30);
  const whole = at - start;
  let places = 0;
  if (at < last && bytes[at] === 0x2e) {
    const first = ++at;
    for (; at < last && (bytes[at] - 0x30) >>> 0 <= 9; at++) mantissa = mantissa * 10 + (bytes[at] - 0x30);
    places = at - first;
  }
  const digits = whole + places;
  const size = digits <= MAX_EXACT_DIGITS ? mantissa / POWERS_OF_TEN[places] : longDecimal(bytes, start, at, places);
  return digits === 0 || at !== last ? NaN : size * (1 - 2 * negative);
}

/** Undefined for what is no number. */
export function readDouble(bytes: Uint8Array, start: number, end: number): number | undefined {
  const value = plainDecimal(bytes, start, end);
  return Number.isNaN(value) ? tryParseDouble(decode(bytes, "latin1", start, end)) : value;
}

/**
 * Exact arithmetic on decimals' unscaled values, held as doubles. Each function gives undefined unless every result is
 * a safe integer below `limit`, and its caller then computes with bigints. Adding 0 turns -0 into 0.
 */

import { maskOf } from "./column.ts";
import { allBelow } from "./longs.ts";

export const SAFE_LIMIT = 2 ** 53;

/** Exact up to 22, and beyond that larger than any safe integer. */
export const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/** What the values of a precision stay below. */
export const limitOf = (precision: number): number => Math.min(powerOfTen(precision), SAFE_LIMIT);

/** `a + sign * b`. */
export function addUnscaled(
  a: Float64Array,
  b: Float64Array,
  sign: 1 | -1,
  length: number,
  limit: number,
): Float64Array | undefined {
  const [m, n, out] = [maskOf(a), maskOf(b), new Float64Array(length)];
  for (let i = 0; i < length; i++) {
    const sum = a[i & m] + sign * b[i & n];
    if (!(Math.abs(sum) < limit)) return undefined;
    out[i] = sum;
  }
  return out;
}

export function multiplyUnscaled(
  a: Float64Array,
  b: Float64Array,
  length: number,
  limit: number,
): Float64Array | undefined {
  const [m, n, out] = [maskOf(a), maskOf(b), new Float64Array(length)];
  for (let i = 0; i < length; i++) {
    const product = a[i & m] * b[i & n] + 0;
    if (!(Math.abs(product) < limit)) return undefined;
    out[i] = product;
  }
  return out;
}

/** Rounds halves away from zero. A zero divisor gives 0. */
export function divideUnscaled(
  a: Float64Array,
  b: Float64Array,
  length: number,
  limit: number,
): Float64Array | undefined {
  const [m, n, out] = [maskOf(a), maskOf(b), new Float64Array(length)];
  for (let i = 0; i < length; i++) {
    const dividend = Math.abs(a[i & m]);
    const divisor = Math.abs(b[i & n]);
    if (divisor === 0) continue;
    // The quotient of a safe integer never rounds up to a whole number.
    const whole = Math.floor(dividend / divisor);
    const rounded = whole + +(2 * (dividend - whole * divisor) >= divisor);
    if (!(rounded < limit)) return undefined;
    out[i] = (a[i & m] < 0 === b[i & n] < 0 ? rounded : -rounded) + 0;
  }
  return out;
}

/** With the sign of the dividend, and no larger than either side. A zero divisor gives 0. */
export function remainderUnscaled(a: Float64Array, b: Float64Array, length: number): Float64Array {
  const [m, n, out] = [maskOf(a), maskOf(b), new Float64Array(length)];
  for (let i = 0; i < length; i++) if (b[i & n] !== 0) out[i] = a[i & m] - Math.trunc(a[i & m] / b[i & n]) * b[i & n];
  return out;
}

/** Adds so many places, or rounds so many away if negative. */
export function shiftUnscaled(values: Float64Array, places: number, limit = SAFE_LIMIT): Float64Array | undefined {
  if (places === 0) return limit === SAFE_LIMIT || allBelow(values, limit) ? values : undefined;
  const factor = Float64Array.of(powerOfTen(Math.abs(places)));
  return (places > 0 ? multiplyUnscaled : divideUnscaled)(values, factor, values.length, limit);
}

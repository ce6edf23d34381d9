/** Products that are added before they are rounded, as Spark's BLAS adds them on Java 17. JavaScript has no such operation. */

/** Cuts a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
const TWO_BITS_LEFT = 2 ** 51;

/** What was lost when `a + b` was rounded to `sum`. */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `a * b + c` rounded once, by Graillat and Muller's method. Near the ends of the doubles' range it may round twice. */
export function fusedAdd(a: number, b: number, c: number): number {
  const product = a * b;
  const sum = product + c;
  const first = productError(a, b, product);
  const second = sumError(product, c, sum);
  const rest = first + second;
  if (rest === 0 || !Number.isFinite(rest)) return sum;
  // Only a rest of one or two bits can put the sum exactly between two doubles. What it has lost then decides.
  if ((TWO_BITS_LEFT + 1) * rest - TWO_BITS_LEFT * rest !== rest) return sum + rest;
  return sum + rest * (1 + (Math.sign(sumError(first, second, rest)) * Math.sign(rest)) / 8);
}

/** What Spark does instead for a sparse vector. */
export const roundedAdd = (a: number, b: number, c: number): number => a * b + c;

/** The dot product of `size` entries of each, in the BLAS's four lanes. */
export function fusedDot(x: Float64Array, xAt: number, y: Float64Array, yAt: number, size: number): number {
  const whole = size - (size % 4);
  let sum = 0;
  for (let lane = 0; lane < 4; lane++) {
    let part = 0;
    for (let i = lane; i < whole; i += 4) part = fusedAdd(x[xAt + i], y[yAt + i], part);
    sum += part;
  }
  for (let i = whole; i < size; i++) sum = fusedAdd(x[xAt + i], y[yAt + i], sum);
  return sum;
}

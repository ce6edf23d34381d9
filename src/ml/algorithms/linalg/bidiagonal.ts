/**
 * Demmel and Kahan's QR iteration for the SVD of an upper bidiagonal matrix. The sign of each singular vector depends on
 * every shift and stopping test, so these are the ones that LAPACK uses.
 */

import { ArithmeticException } from "../../../scala/runtime/exceptions.ts";
import { ROUNDOFF, rotate, signOf, smallerSingularValue, triangleSvd, zeroing } from "./rotations.ts";

/** The matrix is the sum of `values[k] * left[k] * right[k]ᵀ`. Values descend. */
export interface Svd {
  readonly values: Float64Array;
  readonly left: Float64Array[];
  readonly right: Float64Array[];
}

/** A stretch of the matrix: its diagonal, the entries above it, and its vectors. */
export interface Band extends Svd {
  readonly above: Float64Array;
}

const TOLERANCE = ROUNDOFF ** -0.125 * ROUNDOFF;

/** Turns the band end over end, in place, so that a sweep downwards serves for one upwards. */
const flipped = ({ values, above, left, right }: Band): Band => ({
  values: values.reverse(),
  above: above.reverse(),
  left: right.reverse(),
  right: left.reverse(),
});

function sweepUnshifted({ values, above, left, right }: Band): void {
  const last = above.length;
  let [cos, leftCos, leftSin] = [1, 1, 0];
  for (let i = 0; i < last; i++) {
    const [nextCos, sin, length] = zeroing(values[i] * cos, above[i]);
    cos = nextCos;
    if (i > 0) above[i - 1] = leftSin * length;
    [leftCos, leftSin, values[i]] = zeroing(leftCos * length, values[i + 1] * sin);
    rotate(right[i], right[i + 1], cos, sin);
    rotate(left[i], left[i + 1], leftCos, leftSin);
  }
  above[last - 1] = values[last] * cos * leftSin;
  values[last] = values[last] * cos * leftCos;
}

function sweepShifted({ values, above, left, right }: Band, shift: number): void {
  let lead = (Math.abs(values[0]) - shift) * (signOf(values[0]) + shift / values[0]);
  let bulge = above[0];
  for (let i = 0; i < above.length; i++) {
    const [cos, sin, length] = zeroing(lead, bulge);
    if (i > 0) above[i - 1] = length;
    const [upper, lower] = [cos * above[i] - sin * values[i], cos * values[i + 1]];
    const [leftCos, leftSin, diagonal] = zeroing(cos * values[i] + sin * above[i], sin * values[i + 1]);
    values[i] = diagonal;
    values[i + 1] = leftCos * lower - leftSin * upper;
    lead = leftCos * upper + leftSin * lower;
    if (i + 1 < above.length) {
      bulge = leftSin * above[i + 1];
      above[i + 1] *= leftCos;
    }
    rotate(right[i], right[i + 1], cos, sin);
    rotate(left[i], left[i + 1], leftCos, leftSin);
  }
  above[above.length - 1] = lead;
}

/** For each leading part of the band, an estimate of its smallest singular value. */
function lowerBounds(values: Float64Array, above: Float64Array): Float64Array {
  const bounds = values.map(Math.abs);
  for (let i = 1; i < bounds.length; i++)
    bounds[i] *= bounds[i - 1] === 0 ? 0 : bounds[i - 1] / (bounds[i - 1] + Math.abs(above[i - 1]));
  return bounds;
}

/** Splits the band at an entry that is negligible, or else sweeps it once. */
function improve(band: Band, wholeSize: number): void {
  const { values, above } = band;
  const last = above.length;
  const bounds = lowerBounds(values, above);
  const negligible =
    Math.abs(above[last - 1]) <= TOLERANCE * Math.abs(values[last])
      ? last - 1
      : above.findIndex((entry, i) => Math.abs(entry) <= TOLERANCE * bounds[i]);
  if (negligible >= 0) {
    above[negligible] = 0;
    return;
  }
  const spread = Math.min(...bounds) / Math.max(...values.map(Math.abs), ...above.map(Math.abs));
  const shift = smallerSingularValue(values[last - 1], above[last - 1], values[last]);
  if (wholeSize * TOLERANCE * spread <= ROUNDOFF || (shift / values[0]) ** 2 < ROUNDOFF) sweepUnshifted(band);
  else sweepShifted(band, shift);
}

function solvePair({ values, above, left, right }: Band): void {
  const pair = triangleSvd(values[0], above[0], values[1]);
  [values[0], values[1], above[0]] = [pair.large, pair.small, 0];
  rotate(left[0], left[1], ...pair.left);
  rotate(right[0], right[1], ...pair.right);
}

export function descending({ values, left, right }: Svd): Svd {
  const order = Array.from(values.keys()).sort((a, b) => values[b] - values[a]);
  return {
    values: Float64Array.from(order, (k) => values[k]),
    left: order.map((k) => left[k]),
    right: order.map((k) => right[k]),
  };
}

/** Overwrites its argument, whose vectors are rotated along with the matrix. */
export function diagonalize({ values, above, left, right }: Band): Svd {
  const size = values.length;
  const floor = Math.max((TOLERANCE * Math.min(...lowerBounds(values, above))) / Math.sqrt(size), 1e-300);
  let [previousFirst, previousLast, upwards] = [-1, -1, false];
  for (let last = size - 1, steps = 0; last > 0; steps++) {
    if (steps > 100 * size) throw new ArithmeticException("The singular value decomposition did not converge.");
    let first = last;
    while (first > 0 && !(Math.abs(above[first - 1]) <= floor)) first--;
    if (first > 0) above[first - 1] = 0;
    const band = {
      values: values.subarray(first, last + 1),
      above: above.subarray(first, last),
      left: left.slice(first, last + 1),
      right: right.slice(first, last + 1),
    };
    if (last - first < 2) {
      if (first < last) solvePair(band);
      last = first - 1;
      continue;
    }
    if (first > previousLast || last < previousFirst) upwards = Math.abs(values[first]) < Math.abs(values[last]);
    [previousFirst, previousLast] = [first, last];
    improve(upwards ? flipped(band) : band, size);
    if (upwards) flipped(band);
  }
  const signed = right.slice(0, size).map((vector, k) => (values[k] < 0 ? vector.map((x) => -x) : vector));
  return descending({ values: values.map(Math.abs), left, right: signed });
}

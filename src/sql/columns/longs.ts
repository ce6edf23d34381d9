/** Moves between longs and doubles through the longs' halves, which makes no bigint. */

const HALF = 2 ** 32;

/** Each long's low half, then its high half. */
export const halvesOf = (longs: BigInt64Array): Int32Array =>
  new Int32Array(longs.buffer, longs.byteOffset, 2 * longs.length);

/** The nearest doubles, as a cast gives them. */
export function longsToDoubles(longs: BigInt64Array): Float64Array {
  const halves = halvesOf(longs);
  const doubles = new Float64Array(longs.length);
  for (let i = 0; i < doubles.length; i++) doubles[i] = halves[2 * i + 1] * HALF + (halves[2 * i] >>> 0);
  return doubles;
}

/** Whether each is less than `limit` from zero. A whole result that rounded is never within the default. */
export function allBelow(values: Float64Array, limit = 2 ** 53): boolean {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < limit)) return false;
  return true;
}

/** The same numbers as doubles, if all are safe integers. */
export function exactDoubles(longs: BigInt64Array): Float64Array | undefined {
  const halves = halvesOf(longs);
  const doubles = new Float64Array(longs.length);
  for (let i = 0; i < doubles.length; i++) {
    const value = halves[2 * i + 1] * HALF + (halves[2 * i] >>> 0);
    if (Math.abs(value) >= 2 ** 53) return undefined;
    doubles[i] = value;
  }
  return doubles;
}

/** For whole numbers in the range of a long. */
export function doublesToLongs(doubles: Float64Array): BigInt64Array {
  const longs = new BigInt64Array(doubles.length);
  const halves = halvesOf(longs);
  for (let i = 0; i < doubles.length; i++) {
    const high = Math.floor(doubles[i] / HALF);
    halves[2 * i] = doubles[i] - high * HALF;
    halves[2 * i + 1] = high;
  }
  return longs;
}

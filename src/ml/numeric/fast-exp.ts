/** The exponential by table and polynomial, to about one unit in the last place. Unlike `Math.exp`, it can be inlined. */

const FRACTIONS = 256;
const BIAS = 1023;

/** 2 to each 256th from 0, then 2 to each whole power from -1023. */
export const EXP_TABLE = new Float64Array(FRACTIONS + 2 * BIAS + 1);
for (let i = 0; i < FRACTIONS; i++) EXP_TABLE[i] = 2 ** (i / FRACTIONS);
EXP_TABLE[FRACTIONS] = 2 ** -BIAS;
for (let i = FRACTIONS + 1; i < EXP_TABLE.length; i++) EXP_TABLE[i] = 2 * EXP_TABLE[i - 1];

/** The table is an argument, and the constants are literals, since bundling makes a module's constants slow variables. */
export function fastExp(x: number, table: Float64Array): number {
  if (!(x > -700 && x < 700)) return x < -746 ? 0 : x > 710 ? Infinity : Math.exp(x);
  // Adding and subtracting 1.5 * 2^52 rounds to a whole number.
  const steps = x * (256 / Math.LN2) + 6755399441055744 - 6755399441055744;
  // ln 2 is in two parts, of which the first has so few bits that its multiples are exact.
  const r = x - steps * (0.6931471803691238 / 256) - steps * (1.9082149292705877e-10 / 256);
  const square = r * r;
  const fraction = table[steps & 255];
  const rise = r + square * (0.5 + r * (1 / 6) + square * (1 / 24));
  return table[(steps >> 8) + 256 + 1023] * (fraction + fraction * rise);
}

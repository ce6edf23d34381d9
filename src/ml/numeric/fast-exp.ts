/** The exponential by table and polynomial, to about one unit in the last place. Unlike `Math.exp`, it can be inlined. */

const STEP_BITS = 8;
const STEPS = 1 << STEP_BITS;
const FRACTIONS = Float64Array.from({ length: STEPS }, (_, i) => 2 ** (i / STEPS));
const BIAS = 1023;
const POWERS = new Float64Array(2 * BIAS + 1);
POWERS[0] = 2 ** -BIAS;
for (let i = 1; i < POWERS.length; i++) POWERS[i] = 2 * POWERS[i - 1];

/** ln 2 in two parts, of which the first has so few bits that its multiples are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** Adding and subtracting this rounds to a whole number. */
const ROUNDER = 1.5 * 2 ** 52;

export function fastExp(x: number): number {
  if (!(x > -700 && x < 700)) return Math.exp(x);
  const steps = x * (STEPS / Math.LN2) + ROUNDER - ROUNDER;
  const r = x - steps * (LN2_HIGH / STEPS) - steps * (LN2_LOW / STEPS);
  const square = r * r;
  const fraction = FRACTIONS[steps & (STEPS - 1)];
  const rise = r + square * (0.5 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120)));
  return POWERS[(steps >> STEP_BITS) + BIAS] * (fraction + fraction * rise);
}

/** The gamma and beta functions, whole and incomplete. */

const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
/** Stirling's series, from the Bernoulli numbers. From `LARGE` on, it is exact to rounding. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const LARGE = 10;
const MOST_TERMS = 1_000_000;
const NEAR_ZERO = 1e-300;

const stirlingRest = (x: number): number => STIRLING.reduceRight((sum, term) => sum / (x * x) + term, 0) / x;

/** For x above 0. */
export function logGamma(x: number): number {
  if (!(x > 0)) return NaN;
  let [shifted, product] = [x, 1];
  while (shifted < LARGE) product *= shifted++;
  return (shifted - 0.5) * Math.log(shifted) - shifted + HALF_LOG_TWO_PI + stirlingRest(shifted) - Math.log(product);
}

export function logBeta(a: number, b: number): number {
  const [small, large, sum] = [Math.min(a, b), Math.max(a, b), a + b];
  if (large < LARGE) return logGamma(a) + logGamma(b) - logGamma(sum);
  // The two large terms nearly cancel, so their difference is taken in closed form.
  const difference = small - (large - 0.5) * Math.log1p(small / large) - small * Math.log(sum);
  return logGamma(small) + difference + stirlingRest(large) - stirlingRest(sum);
}

/** b(0) + a(1) / (b(1) + a(2) / (b(2) + ...)), by Lentz's method. */
function continuedFraction(a: (n: number) => number, b: (n: number) => number): number {
  let value = b(0) || NEAR_ZERO;
  for (let n = 1, upper = value, lower = 0; n < MOST_TERMS; n++) {
    lower = 1 / (b(n) + a(n) * lower || NEAR_ZERO);
    upper = b(n) + a(n) / upper || NEAR_ZERO;
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) <= Number.EPSILON) break;
  }
  return value;
}

/** The regularized lower and upper incomplete gamma functions, P and Q. The smaller keeps its precision. */
export function incompleteGamma(a: number, x: number): [lower: number, upper: number] {
  if (!(a > 0 && x >= 0)) return [NaN, NaN];
  if (x === Infinity) return [1, 0];
  const front = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x >= a + 1) {
    const numerator = (n: number): number => n * (a - n);
    const upper = front / continuedFraction(numerator, (n) => 2 * n + 1 - a + x);
    return [1 - upper, upper];
  }
  let sum = 0;
  for (let n = 1, term = 1 / a; sum + term !== sum; term *= x / (a + n++)) sum += term;
  return [front * sum, 1 - front * sum];
}

/** The regularized incomplete beta function. `rest` is 1 - x, for a caller who knows it more exactly. */
export function incompleteBeta(x: number, a: number, b: number, rest = 1 - x): number {
  if (!(a > 0 && b > 0 && x >= 0 && rest >= 0)) return NaN;
  const converging = (x: number, a: number, b: number, rest: number): number => {
    const numerator = (n: number): number => {
      const m = n >> 1;
      return (x * (n & 1 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + n - 1) * (a + n));
    };
    return Math.exp(a * Math.log(x) + b * Math.log(rest) - logBeta(a, b)) / (a * continuedFraction(numerator, () => 1));
  };
  return x > (a + 1) / (a + b + 2) ? 1 - converging(rest, b, a, x) : converging(x, a, b, rest);
}

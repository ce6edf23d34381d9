/** The two-sided Kolmogorov-Smirnov test of one sample against a continuous distribution. */

import { requireThat, UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import { normalCdf } from "./distributions.ts";

export type Cdf = (x: number) => number;

/** Spark's p-values are exact up to this many rows, and asymptotic beyond. */
const MOST_EXACT_ROWS = 140;

/** Durbin's matrix method, as Marsaglia, Tsang and Wang (2003) give it; the power is applied to one vector. */
function exactCdf(distance: number, n: number): number {
  const k = Math.ceil(n * distance);
  const [size, h] = [2 * k - 1, k - n * distance];
  const factorials = [1];
  for (let i = 1; i <= size; i++) factorials.push(factorials[i - 1] * i);
  const entry = (row: number, col: number): number => {
    const order = row - col + 1;
    if (order < 0) return 0;
    const [isLeft, isBottom] = [col === 0, row === size - 1];
    const corner = isLeft && isBottom ? Math.max(2 * h - 1, 0) ** size : 0;
    return (1 - (+isLeft + +isBottom) * h ** order + corner) / factorials[order];
  };
  let vector = Float64Array.from({ length: size }, (_, i) => +(i === k - 1));
  const matrix = Array.from(vector, (_, row) => vector.map((_, col) => entry(row, col)));
  for (let step = 1; step <= n; step++) {
    const previous = vector;
    vector = previous.map((_, row) => (matrix[row].reduce((sum, x, col) => sum + x * previous[col], 0) * step) / n);
  }
  return vector[k - 1];
}

/** The series of Pelz and Good (1976), to the term in n^(-3/2). */
function asymptoticCdf(distance: number, n: number): number {
  const z = distance * Math.sqrt(n);
  const s = z * z;
  /** Sums over t = (πk)² for k = first, first + 1 and so on, until the weights vanish. */
  const series = (first: number, term: (t: number) => number): number => {
    let sum = 0;
    for (let k = first; k < 10 + 5 * z; k++)
      sum += term((Math.PI * k) ** 2) * Math.exp(-((Math.PI * k) ** 2) / (2 * s));
    return sum;
  };
  const terms = [
    (2 * series(0.5, () => 1)) / z,
    series(0.5, (t) => t - s) / (3 * s * s),
    series(0.5, (t) => 6 * s ** 3 + 2 * s * s + (2 * s * s - 5 * s) * t + (1 - 2 * s) * t * t) / (36 * z ** 7) -
      series(1, (t) => t) / (18 * z ** 3),
    series(
      0.5,
      (t) =>
        (5 - 30 * s) * t ** 3 + (212 * s * s - 60 * s) * t * t + (135 - 96 * s) * s * s * t - (30 + 90 * s) * s ** 3,
    ) /
      (3240 * s ** 5) +
      series(1, (t) => 3 * t * s - t * t) / (108 * s ** 3),
  ];
  return Math.sqrt(Math.PI / 2) * terms.reduce((sum, term, order) => sum + term / Math.sqrt(n) ** order, 0);
}

function distanceCdf(distance: number, n: number): number {
  if (Number.isNaN(distance)) return NaN;
  if (distance <= 0.5 / n) return 0;
  if (distance >= 1) return 1;
  if (distance >= 1 - 1 / n && n > 1) return 1 - 2 * (1 - distance) ** n;
  if (distance > 1 / n) return (n <= MOST_EXACT_ROWS ? exactCdf : asymptoticCdf)(distance, n);
  let product = 1;
  for (let i = 1; i <= n; i++) product *= i * (2 * distance - 1 / n);
  return product;
}

export function kolmogorovSmirnov(sample: Float64Array, cdf: Cdf): { pValue: number; statistic: number } {
  const n = sample.length;
  requireThat(n > 0, "There is nothing to test: the sample is empty.");
  const statistic = sample.toSorted().reduce((most, value, rank) => {
    const expected = cdf(value);
    return Math.max(most, Math.abs(rank / n - expected), Math.abs((rank + 1) / n - expected));
  }, 0);
  return { pValue: 1 - distanceCdf(statistic, n), statistic };
}

export function namedCdf(name: string, params: readonly number[]): Cdf {
  if (name !== "norm")
    throw new UnsupportedOperationException(`The only distribution with a name is norm, not ${name}.`).$withHint(
      "Pass the cumulative distribution as a function instead.",
    );
  requireThat(params.length === 0 || params.length === 2, "norm takes a mean and a standard deviation, or neither.");
  const [mean = 0, deviation = 1] = params;
  requireThat(deviation > 0, "The standard deviation must be above 0.");
  return (x) => normalCdf((x - mean) / deviation);
}

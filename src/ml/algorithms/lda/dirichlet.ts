/** The derivatives of log-gamma, cut off where Spark's are, and the expected logarithms under a Dirichlet. */
import { sumOf } from "../linalg/arrays.ts";

const TINY = 1e-5;
const SERIES_FROM = 49;
const EULER = 0.5772156649015329;

export function digamma(value: number): number {
  if (value > 0 && value <= TINY) return -EULER - 1 / value;
  let [x, shift] = [value, 0];
  for (; x < SERIES_FROM; x++) shift += 1 / x;
  const inverse = 1 / (x * x);
  // The sign of 1/120 is that of Commons Math 3.6, which Spark uses; the true series has the other, 3e-9 away.
  return Math.log(x) - 0.5 / x - inverse * (1 / 12 + inverse * (1 / 120 - inverse / 252)) - shift;
}

export function trigamma(value: number): number {
  if (value > 0 && value <= TINY) return 1 / (value * value);
  let [x, shift] = [value, 0];
  for (; x < SERIES_FROM; x++) shift += 1 / (x * x);
  const inverse = 1 / (x * x);
  return 1 / x + inverse / 2 + (inverse / x) * (1 / 6 - inverse * (1 / 30 + inverse / 42)) + shift;
}

/** `concentrations` holds distributions of `size` entries end to end. */
export function expectedLogs(concentrations: Float64Array, size = concentrations.length): Float64Array {
  const logs = concentrations.map(digamma);
  for (let at = 0; at < logs.length; at += size) {
    const whole = digamma(sumOf(concentrations, at, size));
    for (let i = at; i < at + size; i++) logs[i] -= whole;
  }
  return logs;
}

export function toShares(values: Float64Array): Float64Array {
  const total = sumOf(values);
  return values.map((value) => value / total);
}

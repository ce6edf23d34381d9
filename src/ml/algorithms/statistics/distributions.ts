/** Cumulative distribution functions, for p-values. */
import { incompleteBeta, incompleteGamma } from "./special-functions.ts";

export function normalCdf(z: number): number {
  const tail = incompleteGamma(0.5, (z * z) / 2)[1] / 2;
  return z < 0 ? tail : 1 - tail;
}

export function studentCdf(t: number, freedom: number): number {
  const square = t * t;
  const tail = incompleteBeta(freedom / (freedom + square), freedom / 2, 0.5, 1 / (1 + freedom / square)) / 2;
  return t < 0 ? tail : 1 - tail;
}

export const chiSquareCdf = (x: number, freedom: number): number => incompleteGamma(freedom / 2, Math.max(x, 0) / 2)[0];

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The inverse of `normalCdf`: a rational guess (Abramowitz and Stegun 26.2.22), refined by Halley's method. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0) return -Infinity;
  const t = Math.sqrt(-2 * Math.log(p));
  let z = (2.30753 + 0.27061 * t) / (1 + 0.99229 * t + 0.04481 * t * t) - t;
  for (let round = 0; round < 3; round++) {
    const step = (normalCdf(z) - p) / normalDensity(z);
    z -= step / (1 + (z * step) / 2);
  }
  return z;
}

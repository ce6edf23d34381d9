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

/** Arithmetic on the whole vectors that an optimizer keeps. */

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Float64Array): number => Math.sqrt(dot(a, a));

/** Adds `factor` times `source` to `target`, and returns `target`. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
  return target;
}

export const plusScaled = (a: Float64Array, factor: number, b: Float64Array): Float64Array =>
  addScaled(a.slice(), factor, b);

export const minus = (a: Float64Array, b: Float64Array): Float64Array => plusScaled(a, -1, b);

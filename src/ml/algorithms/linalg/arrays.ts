/** Small operations on a stretch of a flat array. */

/** The place, counted from `at`, of the first largest of `size` values. */
export function argmax(values: Float64Array, at: number, size: number): number {
  let best = 0;
  for (let k = 1; k < size; k++) if (values[at + k] > values[at + best]) best = k;
  return best;
}

export function sumOf(values: Float64Array, at = 0, size = values.length): number {
  let sum = 0;
  for (let k = 0; k < size; k++) sum += values[at + k];
  return sum;
}

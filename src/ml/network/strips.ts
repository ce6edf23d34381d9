/** The inner loops of a network. A strip holds one unit's values for a run of rows, so loops are long even in a tiny layer. */
import { EXP_TABLE, fastExp } from "../numeric/fast-exp.ts";

/** `count` strips, which start at `at` and lie `stride` apart. */
export interface Strips {
  readonly values: Float64Array;
  readonly count: number;
  readonly stride: number;
  at: number;
}

/** Sets `target[to..]` to `base` plus the strips times their weights, which start at `w` and lie `step` apart. */
export function combine(
  { values, count, stride, at }: Strips,
  rows: number,
  weights: Float64Array,
  w: number,
  step: number,
  base: number,
  target: Float64Array,
  to: number,
): void {
  let i = count & 1;
  const first = i ? weights[w] : 0;
  if (i) for (let r = 0; r < rows; r++) target[to + r] = base + first * values[at + r];
  else target.fill(base, to, to + rows);
  for (; i + 4 <= count; i += 4) {
    const a = at + i * stride;
    const b = a + stride;
    const c = b + stride;
    const d = c + stride;
    const wa = weights[w + i * step];
    const wb = weights[w + (i + 1) * step];
    const wc = weights[w + (i + 2) * step];
    const wd = weights[w + (i + 3) * step];
    for (let r = 0; r < rows; r++)
      target[to + r] += wa * values[a + r] + wb * values[b + r] + wc * values[c + r] + wd * values[d + r];
  }
  if (i === count) return;
  const a = at + i * stride;
  const b = a + stride;
  const wa = weights[w + i * step];
  const wb = weights[w + (i + 1) * step];
  for (let r = 0; r < rows; r++) target[to + r] += wa * values[a + r] + wb * values[b + r];
}

/** Adds the dot product of `errors[from..]` with each strip, and last their plain sum, to slopes that lie `step` apart. */
export function correlate(
  { values, count, stride, at }: Strips,
  rows: number,
  errors: Float64Array,
  from: number,
  slopes: Float64Array,
  w: number,
  step: number,
): void {
  let total = 0;
  for (let i = 0; i < count; i += 2) {
    const isPair = i + 1 < count;
    const a = at + i * stride;
    const b = isPair ? a + stride : a;
    let sumA = 0;
    let sumB = 0;
    total = 0;
    for (let r = 0; r < rows; r++) {
      const error = errors[from + r];
      sumA += error * values[a + r];
      sumB += error * values[b + r];
      total += error;
    }
    slopes[w + i * step] += sumA;
    if (isPair) slopes[w + (i + 1) * step] += sumB;
  }
  slopes[w + count * step] += total;
}

export function squash(values: Float64Array, start: number, end: number): void {
  const table = EXP_TABLE;
  for (let k = start; k < end; k++) values[k] = 1 / (1 + fastExp(-values[k], table));
}

/** Multiplies errors by the sigmoid's slope where it gave `outputs`. */
export function unsquash(errors: Float64Array, outputs: Float64Array, start: number, end: number): void {
  for (let k = start; k < end; k++) errors[k] *= (1 - outputs[k]) * outputs[k];
}

/**
 * The weighted cross-entropy of the softmax of the scores, for the rows from `first` on. Its slopes go into `errors`.
 * As in Spark, it is NaN if any class has no probability at all, which makes a line search step back.
 */
export function crossEntropy(
  { values, count, stride }: Strips,
  rows: number,
  labels: Float64Array,
  shares: Float64Array,
  first: number,
  errors: Float64Array,
): number {
  const end = count * stride;
  const table = EXP_TABLE;
  // A product of two numbers above this cannot underflow.
  const tiny = 1e-150;
  let loss = 0;
  // Rows of one share pool their probabilities, to take one logarithm for many.
  let pooled = 1;
  let share = shares[first];
  for (let r = 0; r < rows; r++) {
    let most = values[r];
    for (let k = r + stride; k < end; k += stride) if (values[k] > most) most = values[k];
    let sum = 0;
    for (let k = r; k < end; k += stride) {
      const odds = values[k] === most ? 1 : fastExp(values[k] - most, table);
      if (odds === 0) loss = NaN;
      errors[k] = odds;
      sum += odds;
    }
    const truth = r + (labels[first + r] | 0) * stride;
    const inverse = 1 / sum;
    const probability = errors[truth] * inverse;
    if (shares[first + r] !== share || pooled < tiny || probability < tiny) {
      loss -= share * Math.log(pooled);
      pooled = 1;
      share = shares[first + r];
    }
    pooled *= probability;
    const factor = inverse * share;
    for (let k = r; k < end; k += stride) errors[k] *= factor;
    errors[truth] = (probability - 1) * share;
  }
  return loss - share * Math.log(pooled);
}

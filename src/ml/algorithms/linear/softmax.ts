/** Probabilities from scores. */

/** Turns `size` scores into probabilities. An infinite score takes all. */
export function softmax(scores: Float64Array, at: number, size: number): void {
  let largest = -Infinity;
  for (let k = at; k < at + size; k++) if (scores[k] > largest) largest = scores[k];
  let sum = 0;
  for (let k = at; k < at + size; k++) {
    scores[k] = scores[k] === largest ? 1 : Math.exp(scores[k] - largest);
    sum += scores[k];
  }
  for (let k = at; k < at + size; k++) scores[k] /= sum;
}

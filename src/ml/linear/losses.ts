/** What linear classifiers minimize. */

/** Returns the weighted loss of some rows, and replaces each of their scores by the loss's slope in it. */
export type Loss = (scores: Float64Array, labels: Float64Array, weights: Float64Array | undefined) => number;

export const hingeLoss: Loss = (scores, labels, weights) => {
  let total = 0;
  for (let row = 0; row < labels.length; row++) {
    const weight = weights ? weights[row] : 1;
    const side = 2 * labels[row] - 1;
    const loss = (1 - side * scores[row]) * weight;
    if (loss > 0) total += loss;
    scores[row] = loss > 0 ? -side * weight : 0;
  }
  return total;
};

export const logisticLoss: Loss = (scores, labels, weights) => {
  let total = 0;
  for (let row = 0; row < labels.length; row++) {
    const weight = weights ? weights[row] : 1;
    const label = labels[row];
    const score = scores[row];
    // One exponential that cannot overflow serves both the loss and the probability.
    const odds = Math.exp(-Math.abs(score));
    total += weight * (Math.log1p(odds) + Math.max(label > 0 ? -score : score, 0));
    scores[row] = weight * ((score < 0 ? odds : 1) / (1 + odds) - label);
  }
  return total;
};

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

export const softmaxLoss: Loss = (scores, labels, weights) => {
  const width = scores.length / labels.length;
  let total = 0;
  for (let row = 0, at = 0; row < labels.length; row++, at += width) {
    const weight = weights ? weights[row] : 1;
    if (weight === 0) {
      scores.fill(0, at, at + width);
      continue;
    }
    softmax(scores, at, width);
    const truth = at + labels[row];
    total -= weight * Math.log(scores[truth]);
    if (weight !== 1) for (let k = at; k < at + width; k++) scores[k] *= weight;
    scores[truth] -= weight;
  }
  return total;
};

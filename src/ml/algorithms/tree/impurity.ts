/**
 * Impurity of a set of rows, from its statistics: the weight of each class, or for regression the weight, the weighted
 * sum and the weighted sum of squares. Ties between splits turn on the last bit, so the order of operations is Spark's.
 */

export type Impurity = "gini" | "entropy" | "variance";

export function weightOf(impurity: Impurity, stats: Float64Array, size: number): number {
  if (impurity === "variance") return stats[0];
  let total = 0;
  for (let k = 0; k < size; k++) total += stats[k];
  return total;
}

export function impurityOf(impurity: Impurity, stats: Float64Array, size: number, weight: number): number {
  if (weight === 0) return 0;
  if (impurity === "variance") return (stats[2] - (stats[1] * stats[1]) / weight) / weight;
  let result = impurity === "gini" ? 1 : 0;
  for (let k = 0; k < size; k++) {
    const share = stats[k] / weight;
    if (impurity === "gini") result -= share * share;
    else if (stats[k] !== 0) result -= share * (Math.log(share) / Math.LN2);
  }
  return result;
}

/** What a node knows of the training rows that reached it. */
export class NodeStats {
  readonly weight: number;
  readonly impurity: number;

  constructor(
    readonly kind: Impurity,
    readonly values: Float64Array,
    /** The number of rows, whatever their weights. */
    readonly rawCount: number,
  ) {
    this.weight = weightOf(kind, values, values.length);
    this.impurity = impurityOf(kind, values, values.length, this.weight);
  }

  /** The mean label, or the first of the heaviest classes. */
  prediction(): number {
    const { values, weight } = this;
    if (weight === 0) return 0;
    if (this.kind === "variance") return values[1] / weight;
    let best = 0;
    for (let k = 1; k < values.length; k++) if (values[k] > values[best]) best = k;
    return best;
  }
}

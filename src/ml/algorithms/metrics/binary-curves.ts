/** How well scores separate two classes, at each threshold from the highest score down. */
import { SparkUnsupportedOperationException } from "../../../sql/errors/exceptions.ts";
import type { Labelled } from "../data/instances.ts";

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

const share = (part: number, whole: number, ifEmpty = 0): number => (whole === 0 ? ifEmpty : part / whole);

export class BinaryCurves {
  readonly thresholds: Float64Array;
  /** The weight of each class at or above each threshold. */
  private readonly positives: Float64Array;
  private readonly negatives: Float64Array;

  /** With `numBins` above 0, runs of neighbouring scores are merged to leave about that many thresholds. */
  constructor({ labels, weights, numRows }: Labelled, scores: Float64Array, numBins: number) {
    const ascending = scores.slice().sort();
    const distinct = ascending.filter((score, i) => i === 0 || !Object.is(score, ascending[i - 1])).reverse();
    const run = numBins > 0 ? Math.max(1, Math.floor(distinct.length / numBins)) : 1;
    this.thresholds = distinct.filter((_, i) => (i + 1) % run === 0 || i === distinct.length - 1);
    const size = this.thresholds.length;
    this.positives = new Float64Array(size);
    this.negatives = new Float64Array(size);
    for (let row = 0; row < numRows; row++)
      (labels[row] > 0.5 ? this.positives : this.negatives)[this.placeOf(scores[row])] += weights ? weights[row] : 1;
    for (let i = 1; i < size; i++) {
      this.positives[i] += this.positives[i - 1];
      this.negatives[i] += this.negatives[i - 1];
    }
  }

  precisions(): Float64Array {
    return this.positives.map((right, i) => share(right, right + this.negatives[i], 1));
  }

  recalls(): Float64Array {
    return this.positives.map((found, _, all) => share(found, all[all.length - 1]));
  }

  fMeasures(beta = 1): Float64Array {
    const recalls = this.recalls();
    const squared = beta * beta;
    return this.precisions().map((p, i) => (1 + squared) * share(p * recalls[i], squared * p + recalls[i]));
  }

  /** Recall against the false positive rate, from (0, 0) to (1, 1). */
  roc(): Curve {
    const rates = this.negatives.map((wrong, _, all) => share(wrong, all[all.length - 1]));
    return { x: Float64Array.from([0, ...rates, 1]), y: Float64Array.from([0, ...this.recalls(), 1]) };
  }

  /** Precision against recall, extended level to a recall of 0. */
  pr(): Curve {
    const precisions = this.precisions();
    if (precisions.length === 0)
      throw new SparkUnsupportedOperationException("empty collection").$withHint("There are no rows to evaluate.");
    return { x: Float64Array.from([0, ...this.recalls()]), y: Float64Array.from([precisions[0], ...precisions]) };
  }

  /** The first threshold that the score reaches. NaN is the highest score, as in a Spark sort. */
  private placeOf(score: number): number {
    let low = 0;
    for (let high = Number.isNaN(score) ? 0 : this.thresholds.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.thresholds[middle] <= score) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

export function areaUnder({ x, y }: Curve): number {
  let area = 0;
  for (let i = 1; i < x.length; i++) area += ((x[i] - x[i - 1]) * (y[i] + y[i - 1])) / 2;
  return area;
}

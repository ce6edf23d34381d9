/** Scores of predicted lists against true ones: as rankings, and as sets of labels. */
import { NoSuchElementException } from "../../scala/util/exceptions.ts";

export type ListPair<T> = readonly [predicted: readonly T[], actual: readonly T[]];

const count = <T>(items: readonly T[], test: (item: T, at: number) => boolean): number => items.filter(test).length;

/** Each score is the mean over all rows, where a row with nothing to find scores 0. */
export class RankingScores<T> {
  constructor(private readonly rows: readonly ListPair<T>[]) {}

  private mean(score: (hits: boolean[], relevant: number) => number): number {
    return this.rows.reduce((mean, [predicted, actual], row) => {
      const relevant = new Set(actual);
      const own =
        relevant.size === 0
          ? 0
          : score(
              predicted.map((item) => relevant.has(item)),
              relevant.size,
            );
      return mean + (own - mean) / (row + 1);
    }, 0);
  }

  precisionAt(k: number): number {
    return this.mean((hits) => count(hits.slice(0, k), Boolean) / k);
  }

  recallAt(k: number): number {
    return this.mean((hits, relevant) => count(hits.slice(0, k), Boolean) / relevant);
  }

  meanAveragePrecision(k = Infinity): number {
    return this.mean((hits, relevant) => {
      let found = 0;
      return (
        hits.slice(0, k).reduce((sum, hit, at) => (hit ? sum + ++found / (at + 1) : sum), 0) / Math.min(relevant, k)
      );
    });
  }

  ndcgAt(k: number): number {
    const gain = (hits: boolean[]): number =>
      hits.slice(0, k).reduce((sum, hit, at) => sum + +hit / Math.log(at + 2), 0);
    return this.mean((hits, relevant) => gain(hits) / gain(new Array(relevant).fill(true)));
  }
}

/** A label that is listed twice counts twice. */
function common(predicted: readonly number[], actual: readonly number[]): number[] {
  const left = [...actual];
  return predicted.filter((label) => left.includes(label) && left.splice(left.indexOf(label), 1));
}

export interface LabelCounts {
  readonly right: number;
  readonly predicted: number;
  readonly actual: number;
}

export class MultilabelScores {
  private readonly found: readonly number[][];

  constructor(private readonly rows: readonly ListPair<number>[]) {
    this.found = rows.map(([predicted, actual]) => common(predicted, actual));
  }

  private sum(term: (counts: LabelCounts) => number, label?: number): number {
    const size = (labels: readonly number[]): number => count(labels, (own) => own === (label ?? own));
    return this.rows.reduce(
      (sum, [predicted, actual], row) =>
        sum + term({ right: size(this.found[row]), predicted: size(predicted), actual: size(actual) }),
      0,
    );
  }

  /** The mean of a score of each row. */
  mean(score: (counts: LabelCounts) => number): number {
    return this.sum(score) / this.rows.length;
  }

  /** The counts over all rows, of one label or of all. */
  totals(label?: number): LabelCounts {
    const [right, predicted, actual] = (["right", "predicted", "actual"] as const).map((key) =>
      this.sum((counts) => counts[key], label),
    );
    if (label !== undefined && right === 0)
      throw new NoSuchElementException(`The label ${label} is never predicted rightly, so it has no scores.`);
    return { right, predicted, actual };
  }

  subsetAccuracy(): number {
    return count(this.rows, ([predicted, actual]) => predicted.join() === actual.join()) / this.rows.length;
  }

  hammingLoss(): number {
    const numLabels = new Set(this.rows.flatMap(([, actual]) => actual)).size;
    return this.mean(({ right, predicted, actual }) => predicted + actual - 2 * right) / numLabels;
  }
}

export const precisionOf = ({ right, predicted }: LabelCounts): number => (predicted === 0 ? 0 : right / predicted);
export const recallOf = ({ right, actual }: LabelCounts): number => right / actual;
export const f1Of = ({ right, predicted, actual }: LabelCounts): number => (2 * right) / (predicted + actual);
export const overlapOf = ({ right, predicted, actual }: LabelCounts): number => right / (predicted + actual - right);

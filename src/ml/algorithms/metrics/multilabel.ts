/** Scores of predicted sets of labels against the true ones. */

import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";

export type ListPair<T> = readonly [predicted: readonly T[], actual: readonly T[]];

const count = <T>(items: readonly T[], test: (item: T, at: number) => boolean): number => items.filter(test).length;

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
  private readonly rows: readonly ListPair<number>[];

  constructor(private readonly partitions: readonly (readonly ListPair<number>[])[]) {
    this.rows = partitions.flat();
  }

  private sum(term: (counts: LabelCounts) => number, label?: number): number {
    const size = (labels: readonly number[]): number => count(labels, (own) => own === (label ?? own));
    const add = (sum: number, [predicted, actual]: ListPair<number>): number =>
      sum + term({ right: size(common(predicted, actual)), predicted: size(predicted), actual: size(actual) });
    return this.partitions.reduce((total, rows) => total + rows.reduce(add, 0), 0);
  }

  /** The labels that were predicted rightly at least once, which alone have scores. */
  labels(): Float64Array {
    return Float64Array.from(new Set(this.rows.flatMap(([predicted, actual]) => common(predicted, actual)))).sort();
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
      throw new NoSuchElementException(`key not found: ${doubleToString(label)}`).$withHint(
        "As in Spark, a label that was never predicted rightly has no score.",
      );
    return { right, predicted, actual };
  }

  f1(label: number): number {
    const totals = this.totals(label);
    const [precision, recall] = [precisionOf(totals), recallOf(totals)];
    return (2 * precision * recall) / (precision + recall);
  }

  /** Unlike a row's precision, this is NaN when nothing was predicted. */
  microPrecision(): number {
    const { right, predicted } = this.totals();
    return right / predicted;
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

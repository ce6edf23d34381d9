/** The quality of predicted classes, from a weighted confusion matrix. */

import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { eachPartition, type Labelled } from "../data/instances.ts";
import { groupedMapOrder } from "../ordering/hash-map-order.ts";

type ConfusionMatrix = Map<number, Map<number, number>>;

function addTo(confusions: ConfusionMatrix, label: number, prediction: number, weight: number): void {
  let row = confusions.get(label);
  if (!row) {
    row = new Map();
    confusions.set(label, row);
  }
  row.set(prediction, (row.get(prediction) ?? 0) + weight);
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

export class MulticlassScores {
  /** The true labels that occur, in ascending order. */
  readonly labels: Float64Array;
  /** Weights by true label, then by prediction. */
  private readonly confusions: ConfusionMatrix = new Map();
  private readonly summationOrder: number[];
  private readonly total: number;

  constructor(data: Labelled, predictions: Float64Array) {
    eachPartition(data, (start, end) => {
      const partial: ConfusionMatrix = new Map();
      for (let row = start; row < end; row++)
        addTo(partial, data.labels[row], predictions[row], data.weights?.[row] ?? 1);
      for (const [label, row] of partial)
        for (const [prediction, weight] of row) addTo(this.confusions, label, prediction, weight);
    });
    this.labels = Float64Array.from(this.confusions.keys()).sort();
    this.summationOrder = groupedMapOrder([...this.labels]);
    this.total = this.sumOverLabels((label) => this.support(label));
  }

  /** The weight of the rows with this label that were given this prediction. */
  confusion(label: number, prediction: number): number {
    return this.confusions.get(label)?.get(prediction) ?? 0;
  }

  accuracy(): number {
    return this.sumOverLabels((label) => this.confusion(label, label)) / this.total;
  }

  hammingLoss(): number {
    return this.sumOverLabels((label) => this.falseNegatives(label)) / this.total;
  }

  precision(label: number): number {
    const right = this.rowOf(label).get(label) ?? 0;
    const predicted = right + this.falsePositives(label);
    return predicted === 0 ? 0 : right / predicted;
  }

  recall(label: number): number {
    return this.confusion(label, label) / this.support(label);
  }

  falsePositiveRate(label: number): number {
    return this.falsePositives(label) / (this.total - this.support(label));
  }

  fMeasure(label: number, beta = 1): number {
    const precision = this.precision(label);
    const recall = this.recall(label);
    const squared = beta * beta;
    return precision + recall === 0 ? 0 : ((1 + squared) * precision * recall) / (squared * precision + recall);
  }

  /** The mean of a score over the labels, each weighted by its share of the rows. */
  weighted(score: (label: number) => number): number {
    return this.sumOverLabels((label) => (score(label) * this.support(label)) / this.total);
  }

  private support(label: number): number {
    return sum(this.rowOf(label).values());
  }

  private falsePositives(label: number): number {
    return this.sumOverLabels((other) => (other === label ? 0 : this.confusion(other, label)));
  }

  private falseNegatives(label: number): number {
    return sum([...this.rowOf(label)].map(([prediction, weight]) => (prediction === label ? 0 : weight)));
  }

  private sumOverLabels(term: (label: number) => number): number {
    return sum(this.summationOrder.map(term));
  }

  private rowOf(label: number): Map<number, number> {
    const row = this.confusions.get(label);
    if (row) return row;
    const known = Array.from(this.labels, doubleToString).join(", ");
    throw new NoSuchElementException(`key not found: ${doubleToString(label)}`).$withHint(
      `No row has that label. The labels are ${known}.`,
    );
  }
}

/** The loss of giving the true class this probability, which is kept at least `eps` away from 0 and 1. */
export function logLoss(probability: number, eps: number): number {
  return probability > 1 - eps ? -Math.log1p(-eps) : -Math.log(Math.max(probability, eps));
}

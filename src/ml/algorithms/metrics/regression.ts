/** The quality of predicted amounts. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { eachPartition, type Labelled } from "../data/instances.ts";
import { Moments } from "../statistics/moments.ts";

/** Spark squares a norm to get a sum of squares, which can change the last digit. */
function squares(moments: Moments): number {
  const norm = Math.sqrt(moments.sumOfSquares);
  return norm * norm;
}

export class RegressionScores {
  private readonly labels = new Moments();
  private readonly errors = new Moments();
  private readonly predictions = new Moments();

  constructor(data: Labelled, predictions: Float64Array) {
    eachPartition(data, (start, end) => {
      const [labels, errors, predicted] = [new Moments(), new Moments(), new Moments()];
      for (let row = start; row < end; row++) {
        const weight = data.weights?.[row] ?? 1;
        labels.add(data.labels[row], weight);
        errors.add(data.labels[row] - predictions[row], weight);
        predicted.add(predictions[row], weight);
      }
      this.labels.merge(labels);
      this.errors.merge(errors);
      this.predictions.merge(predicted);
    });
    requireThat(this.labels.weight > 0, "There are no rows to evaluate.");
  }

  meanSquaredError(): number {
    return squares(this.errors) / this.errors.weight;
  }

  rootMeanSquaredError(): number {
    return Math.sqrt(this.meanSquaredError());
  }

  meanAbsoluteError(): number {
    return this.errors.sumOfMagnitudes / this.errors.weight;
  }

  r2(throughOrigin: boolean): number {
    const { labels } = this;
    return 1 - squares(this.errors) / (throughOrigin ? squares(labels) : labels.variance() * (labels.weight - 1));
  }

  explainedVariance(): number {
    const { labels, predictions } = this;
    const mean = labels.mean();
    const { weight } = labels;
    return (squares(predictions) + mean * mean * weight - 2 * mean * predictions.mean() * weight) / weight;
  }
}

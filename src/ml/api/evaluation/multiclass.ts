/** Scores predicted classes. */

import { IndexOutOfBoundsException } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { eachInstance, weightedMean } from "../../algorithms/data/instances.ts";
import { logLoss, MulticlassScores } from "../../algorithms/metrics/multiclass.ts";
import type { Scored } from "../../algorithms/metrics/scored.ts";
import { readScored, Table } from "../data/read.ts";
import { requireNumeric, requireType } from "../data/schema.ts";
import type { Param } from "../param/param.ts";
import { labelCol, predictionCol, probabilityCol, weightCol } from "../param/shared/specs.ts";
import { above, atLeast, oneOf, param, within } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import { Evaluator } from "./evaluator.ts";

const METRICS: Record<string, (scores: MulticlassScores, label: number, beta: number) => number> = {
  f1: (scores) => scores.weighted((label) => scores.fMeasure(label)),
  accuracy: (scores) => scores.accuracy(),
  weightedPrecision: (scores) => scores.weighted((label) => scores.precision(label)),
  weightedRecall: (scores) => scores.weighted((label) => scores.recall(label)),
  weightedTruePositiveRate: (scores) => scores.weighted((label) => scores.recall(label)),
  weightedFalsePositiveRate: (scores) => scores.weighted((label) => scores.falsePositiveRate(label)),
  weightedFMeasure: (scores, _, beta) => scores.weighted((label) => scores.fMeasure(label, beta)),
  truePositiveRateByLabel: (scores, label) => scores.recall(label),
  falsePositiveRateByLabel: (scores, label) => scores.falsePositiveRate(label),
  precisionByLabel: (scores, label) => scores.precision(label),
  recallByLabel: (scores, label) => scores.recall(label),
  fMeasureByLabel: (scores, label, beta) => scores.fMeasure(label, beta),
  hammingLoss: (scores) => scores.hammingLoss(),
};

const LOSSES = ["weightedFalsePositiveRate", "falsePositiveRateByLabel", "logLoss", "hammingLoss"];

export class MulticlassClassificationEvaluator extends withParams(Evaluator, {
  labelCol,
  predictionCol,
  probabilityCol,
  weightCol,
  metricName: param("String", "The score to compute.", {
    default: "f1",
    rule: oneOf(...Object.keys(METRICS), "logLoss"),
  }),
  metricLabel: param("Double", "The class that the scores ending in ByLabel are for.", {
    default: 0,
    rule: atLeast(0),
  }),
  beta: param("Double", "How many times more recall counts than precision in an F-measure.", {
    default: 1,
    rule: above(0),
  }),
  eps: param("Double", "How far from 0 and 1 logLoss keeps probabilities.", {
    default: 1e-15,
    rule: within(0, 0.5, "()"),
  }),
}) {
  constructor(uid = randomUID("mcEval")) {
    super(uid);
  }

  /** Spark 1 had precision and recall over all classes, which both equal the accuracy. */
  override set(param: Param, value: unknown): this {
    if (param.name !== "metricName" || (value !== "precision" && value !== "recall")) return super.set(param, value);
    host.note(`Spark has removed the metric "${value}"; today it is spelt "accuracy"`);
    return super.set(param, "accuracy");
  }

  $evaluate(dataset: Dataset): number {
    const predictions = this.getPredictionCol();
    requireType(dataset.schema(), predictions, "double", (type) => type.kind === "double");
    requireNumeric(dataset.schema(), this.getLabelCol());
    if (this.getMetricName() === "logLoss") return this.meanLogLoss(dataset);
    const [data, table] = readScored(dataset, predictions, this.getLabelCol(), this.$column("weightCol"));
    const scores = new MulticlassScores(data, table.numbers(predictions));
    return METRICS[this.getMetricName()](scores, this.getMetricLabel(), this.getBeta());
  }

  $scored(dataset: Dataset): Scored {
    this.$requireRows(dataset);
    const predictions = this.getPredictionCol();
    requireType(dataset.schema(), predictions, "double", (type) => type.kind === "double");
    const [data, table] = readScored(dataset, predictions, this.getLabelCol(), this.$column("weightCol"));
    const probabilities: Float64Array[] = [];
    if (this.getMetricName() === "logLoss") {
      const column = this.getProbabilityCol();
      const points = { ...data, ...new Table(dataset, [column]).vectors(column) };
      eachInstance(points, (values, at) => probabilities.push(values.slice(at, at + points.numFeatures)));
    }
    return { ...data, predictions: table.numbers(predictions), probabilities };
  }

  private meanLogLoss(dataset: Dataset): number {
    const [data, table] = readScored(dataset, this.getProbabilityCol(), this.getLabelCol(), this.$column("weightCol"));
    const probabilities = { ...data, ...table.vectors(this.getProbabilityCol()) };
    const eps = this.getEps();
    const losses = new Float64Array(data.numRows);
    eachInstance(probabilities, (values, at, row) => {
      const label = data.labels[row];
      if (label >>> 0 !== label || label >= probabilities.numFeatures)
        throw new IndexOutOfBoundsException(
          `The label ${doubleToString(label)} is none of the ${probabilities.numFeatures} classes.`,
        );
      losses[row] = logLoss(values[at + label], eps);
    });
    return weightedMean(data, (row) => losses[row]);
  }

  override isLargerBetter(): boolean {
    return !LOSSES.includes(this.getMetricName());
  }

  override toString(): string {
    return this.$describe("MulticlassClassificationEvaluator", ["metricName", "metricLabel", "beta", "eps"]);
  }
}

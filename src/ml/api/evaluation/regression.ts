/** Scores predicted amounts. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import { RegressionScores } from "../../algorithms/metrics/regression.ts";
import { type Scored, withValidWeights } from "../../algorithms/metrics/scored.ts";
import { readScored } from "../data/read.ts";
import { requireNumeric, requireType } from "../data/schema.ts";
import { labelCol, predictionCol, weightCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import { Evaluator } from "./evaluator.ts";

const METRICS: Record<string, (scores: RegressionScores, throughOrigin: boolean) => number> = {
  rmse: (scores) => scores.rootMeanSquaredError(),
  mse: (scores) => scores.meanSquaredError(),
  r2: (scores, throughOrigin) => scores.r2(throughOrigin),
  mae: (scores) => scores.meanAbsoluteError(),
  var: (scores) => scores.explainedVariance(),
};

export class RegressionEvaluator extends withParams(Evaluator, {
  labelCol,
  predictionCol,
  weightCol,
  metricName: param("String", "The score to compute.", { default: "rmse", rule: oneOf(...Object.keys(METRICS)) }),
  throughOrigin: param("Boolean", "Whether r2 compares with predicting zero and not the mean.", { default: false }),
}) {
  constructor(uid = randomUID("regEval")) {
    super(uid);
  }

  $evaluate(dataset: Dataset): number {
    const data = withValidWeights(this.$scored(dataset));
    return METRICS[this.getMetricName()](new RegressionScores(data, data.predictions), this.getThroughOrigin());
  }

  $scored(dataset: Dataset): Scored {
    this.$requireRows(dataset);
    const predictions = this.getPredictionCol();
    requireType(dataset.schema(), predictions, "double or float", ({ kind }) => kind === "double" || kind === "float");
    requireNumeric(dataset.schema(), this.getLabelCol());
    const [data, table] = readScored(dataset, predictions, this.getLabelCol(), this.$column("weightCol"));
    return { ...data, predictions: table.numbers(predictions), probabilities: [] };
  }

  override isLargerBetter(): boolean {
    return ["r2", "var"].includes(this.getMetricName());
  }

  override toString(): string {
    return this.$describe("RegressionEvaluator", ["metricName", "throughOrigin"]);
  }
}

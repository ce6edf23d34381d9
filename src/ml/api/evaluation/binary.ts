/** Scores how well a classifier's raw scores rank class 1 above class 0. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import { VectorType } from "../../../sql/types/data-type.ts";
import { BinaryClassificationMetrics } from "../../mllib/evaluation/metrics.ts";
import { readScored } from "../data/read.ts";
import { requireNumeric, requireType } from "../data/schema.ts";
import { labelCol, rawPredictionCol, weightCol } from "../param/shared/specs.ts";
import { atLeast, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import { Evaluator } from "./evaluator.ts";

export class BinaryClassificationEvaluator extends withParams(Evaluator, {
  labelCol,
  rawPredictionCol,
  weightCol,
  metricName: param("String", "The score to compute.", {
    default: "areaUnderROC",
    rule: oneOf("areaUnderROC", "areaUnderPR"),
  }),
  numBins: param("Int", "About how many points the curve keeps; 0 keeps all.", { default: 1000, rule: atLeast(0) }),
}) {
  constructor(uid = randomUID("binEval")) {
    super(uid);
  }

  $evaluate(dataset: Dataset): number {
    const metrics = this.getMetrics(dataset);
    return this.getMetricName() === "areaUnderROC" ? metrics.areaUnderROC() : metrics.areaUnderPR();
  }

  getMetrics(dataset: Dataset): BinaryClassificationMetrics {
    this.$requireRows(dataset);
    const [schema, column] = [dataset.schema(), this.getRawPredictionCol()];
    const field = requireType(
      schema,
      column,
      "double or vector",
      (type) => type.kind === "double" || type.equals(VectorType),
    );
    requireNumeric(schema, this.getLabelCol());
    const [data, table] = readScored(dataset, column, this.getLabelCol(), this.$column("weightCol"));
    const scores = field.dataType.kind === "double" ? table.numbers(column) : table.entries(column, 1);
    return new BinaryClassificationMetrics({ ...data, predictions: scores, probabilities: [] }, this.getNumBins());
  }

  override toString(): string {
    return this.$describe("BinaryClassificationEvaluator", ["metricName", "numBins"]);
  }
}

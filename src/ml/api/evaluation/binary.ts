/** Scores how well a classifier's raw scores rank class 1 above class 0. */

import type { Dataset } from "../../../sql/api/dataset.ts";
import { VectorType } from "../../../sql/types/data-type.ts";
import { areaUnder, BinaryCurves } from "../../algorithms/metrics/binary-curves.ts";
import { type Scored, withValidWeights } from "../../algorithms/metrics/scored.ts";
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
    const data = withValidWeights(this.$scored(dataset));
    const curves = new BinaryCurves(data, data.predictions, this.getNumBins());
    return areaUnder(this.getMetricName() === "areaUnderROC" ? curves.roc() : curves.pr());
  }

  $scored(dataset: Dataset): Scored {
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
    return { ...data, predictions: scores, probabilities: [] };
  }

  override toString(): string {
    return this.$describe("BinaryClassificationEvaluator", ["metricName", "numBins"]);
  }
}

/** Scores a clustering by its silhouette. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { silhouette } from "../../algorithms/metrics/silhouette.ts";
import { requireFeatures, withVectors } from "../clustering/features.ts";
import { Table } from "../data/read.ts";
import { requireNumeric } from "../data/schema.ts";
import { featuresCol, predictionCol, weightCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { randomUID } from "../util/identifiable.ts";
import { Evaluator } from "./evaluator.ts";

export class ClusteringMetrics {
  constructor(
    private readonly score: (cosine: boolean) => number,
    private measure: string,
  ) {}

  getDistanceMeasure(): string {
    return this.measure;
  }

  setDistanceMeasure(value: string): this {
    const isKnown = ["squaredeuclidean", "cosine"].includes(value.toLowerCase());
    requireThat(isKnown, `The distance measure must be squaredEuclidean or cosine, but it is ${value}.`);
    this.measure = value;
    return this;
  }

  silhouette(): number {
    return this.score(this.measure.toLowerCase() === "cosine");
  }
}

export class ClusteringEvaluator extends withParams(Evaluator, {
  featuresCol,
  predictionCol,
  weightCol,
  metricName: param("String", "The score to compute.", { default: "silhouette", rule: oneOf("silhouette") }),
  distanceMeasure: param("String", "How the distance between two rows is measured.", {
    default: "squaredEuclidean",
    rule: oneOf("squaredEuclidean", "cosine"),
  }),
}) {
  constructor(uid = randomUID("cluEval")) {
    super(uid);
  }

  getMetrics(dataset: Dataset): ClusteringMetrics {
    this.$requireRows(dataset);
    const [features, clusters, weights] = [this.getFeaturesCol(), this.getPredictionCol(), this.$column("weightCol")];
    requireFeatures(dataset.schema(), features);
    requireNumeric(dataset.schema(), clusters);
    const score = (cosine: boolean): number => {
      const table = new Table(withVectors(dataset, features), [features, clusters, weights]);
      const data = { ...table.shape, weights: table.weights(weights), ...table.finiteVectors(features) };
      return silhouette(data, table.numbers(clusters), cosine);
    };
    return new ClusteringMetrics(score, this.getDistanceMeasure());
  }

  $evaluate(dataset: Dataset): number {
    return this.getMetrics(dataset).silhouette();
  }

  override toString(): string {
    return this.$describe("ClusteringEvaluator", ["metricName", "distanceMeasure"]);
  }
}

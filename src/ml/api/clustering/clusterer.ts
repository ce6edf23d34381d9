/** What the estimators that give each row one cluster have in common, with their models and summaries. */
import { type Dataset, dataFrame } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { IntegerType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import type { Assignment } from "../../algorithms/clustering/centres.ts";
import { sumOf } from "../../algorithms/linalg/arrays.ts";
import { numberField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields } from "../data/schema.ts";
import { columnOfVector } from "../data/vector-columns.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { featuresCol, maxIter, predictionCol, seed, weightCol } from "../param/shared/specs.ts";
import { above, oneOf, param } from "../param/spec.ts";
import { Estimator, Model } from "../stages.ts";
import { fromFeatures, requireFeatures, withVectors } from "./features.ts";

export const k = param("Int", "How many clusters to look for.", { default: 2, rule: above(1) });

export const CENTRE_PARAMS = {
  featuresCol,
  predictionCol,
  weightCol,
  seed,
  k,
  maxIter: { ...maxIter, default: 20 },
  distanceMeasure: param("String", "How the distance of a row from a centre is measured.", {
    default: "euclidean",
    rule: oneOf("euclidean", "cosine"),
  }),
};

export const COLUMN_SETTERS = { only: ["featuresCol", "predictionCol"] } as const;

export function clusterField(name: string, numValues?: number): StructField {
  if (numValues === undefined) return new StructField(name, IntegerType, false);
  return new StructField(name, IntegerType, false, numberField(name, { type: "nominal", numValues }).metadata);
}

export abstract class Clusterer extends Estimator {
  abstract getFeaturesCol(): string;
  abstract getPredictionCol(): string;

  transformSchema(schema: StructType): StructType {
    requireFeatures(schema, this.getFeaturesCol());
    return appendFields(schema, [clusterField(this.getPredictionCol())]);
  }
}

/** A model whose clusters each have a centre. */
export abstract class CentreModel extends Model {
  abstract getFeaturesCol(): string;
  abstract getPredictionCol(): string;
  abstract getDistanceMeasure(): string;
  abstract $centres(): Float64Array[];
  abstract $assign(rows: VectorColumn): Assignment;

  get numFeatures(): number {
    return this.$centres()[0].length;
  }

  clusterCenters(): Vector[] {
    return this.$centres().map((centre) => new DenseVector(centre));
  }

  predict(features: Vector): number {
    return this.$assign(columnOfVector(features)).labels[0];
  }

  computeCost(dataset: Dataset): number {
    const name = this.getFeaturesCol();
    const { blocks } = new Table(withVectors(dataset, name), [name]).vectors(name);
    return blocks.reduce((sum, block) => sum + sumOf(this.$assign(block).costs), 0);
  }

  override $outputs(schema: StructType): Output[] {
    const field = clusterField(this.getPredictionCol(), this.$centres().length);
    const labels = (rows: VectorColumn): NumberColumn => new NumberColumn(new Float64Array(this.$assign(rows).labels));
    return [fromFeatures(schema, this.getFeaturesCol(), field, labels)];
  }

  $title(name: string): string {
    const shape = `k=${this.$centres().length}, distanceMeasure=${this.getDistanceMeasure()}`;
    return `${name}: uid=${this.uid}, ${shape}, numFeatures=${this.numFeatures}`;
  }
}

export const onlyColumn = (dataset: Dataset, name: string): Dataset =>
  dataFrame({ kind: "project", child: dataset.plan, columns: [{ kind: "name", parts: [name] }] });

export type Clustered = Model & { getFeaturesCol(): string; getPredictionCol(): string; getK(): number };

export class ClusteringSummary {
  readonly predictions: Dataset;
  readonly predictionCol: string;
  readonly featuresCol: string;
  readonly k: number;
  private sizes?: BigInt64Array;

  constructor(
    model: Clustered,
    dataset: Dataset,
    readonly numIter: number,
  ) {
    this.predictions = model.transform(dataset);
    this.predictionCol = model.getPredictionCol();
    this.featuresCol = model.getFeaturesCol();
    this.k = model.getK();
  }

  get cluster(): Dataset {
    return onlyColumn(this.predictions, this.predictionCol);
  }

  get clusterSizes(): BigInt64Array {
    if (this.sizes) return this.sizes;
    const counts = new Float64Array(this.k);
    for (const cluster of new Table(this.predictions, [this.predictionCol]).numbers(this.predictionCol))
      counts[cluster]++;
    this.sizes = BigInt64Array.from(Array.from(counts, BigInt));
    return this.sizes;
  }
}

export class CostSummary extends ClusteringSummary {
  constructor(
    model: Clustered,
    dataset: Dataset,
    numIter: number,
    readonly trainingCost: number,
  ) {
    super(model, dataset, numIter);
  }
}

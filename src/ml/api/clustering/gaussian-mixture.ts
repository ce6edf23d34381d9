/** GaussianMixture, its model and its summary. */

import { newLibraryObject } from "../../../scala/runtime/host.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type Cell, NumberColumn } from "../../../sql/columns/column.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { fitMixture, type Mixture, memberships } from "../../algorithms/clustering/gaussian-mixture.ts";
import { argmax } from "../../algorithms/linalg/arrays.ts";
import { vectorField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { appendFields } from "../data/schema.ts";
import { columnOfVector } from "../data/vector-columns.ts";
import { DenseMatrix, type Matrix, SparseMatrix } from "../linalg/matrices.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import {
  aggregationDepth,
  featuresCol,
  maxIter,
  predictionCol,
  probabilityCol,
  seed,
  tol,
  weightCol,
} from "../param/shared/specs.ts";
import { withParams } from "../param/with-params.ts";
import { Model } from "../stages.ts";
import { MultivariateGaussian } from "../stat/distribution/multivariate-gaussian.ts";
import { requireIntact, schemaOf, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { Clusterer, ClusteringSummary, clusterField, k, onlyColumn } from "./clusterer.ts";
import { fromFeatures, readFeatures } from "./features.ts";

const PARAMS = {
  featuresCol,
  predictionCol,
  probabilityCol,
  weightCol,
  aggregationDepth,
  seed,
  k,
  maxIter: { ...maxIter, default: 100 },
  tol: { ...tol, default: 0.01 },
};

const GAUSSIAN = { mean: stored.oldVector, cov: stored.oldMatrix };
const DATA = { weights: stored.doubles, mus: stored.list(GAUSSIAN.mean), sigmas: stored.list(GAUSSIAN.cov) };

/** Spark shows the covariances as matrices of mllib, which builds on this folder and so cannot be imported. */
function toMllibMatrix(matrix: Matrix): Matrix {
  const isSparse = matrix instanceof SparseMatrix;
  return newLibraryObject(
    `org.apache.spark.mllib.linalg.${isSparse ? "Sparse" : "Dense"}Matrix`,
    matrix.numRows(),
    matrix.numCols(),
    ...(isSparse ? [matrix.colPtrs, matrix.rowIndices] : []),
    matrix.values,
    matrix.isTransposed,
  ) as Matrix;
}

export class GaussianMixture extends withParams(Clusterer, PARAMS) {
  constructor(uid = randomUID("GaussianMixture")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    return appendFields(super.transformSchema(schema), [vectorField(this.getProbabilityCol())]);
  }

  $fit(dataset: Dataset): GaussianMixtureModel {
    const settings = { k: this.getK(), maxIter: this.getMaxIter(), tolerance: this.getTol(), seed: this.getSeed() };
    const { mixture, logLikelihood, numIter } = fitMixture(readFeatures(dataset, this), settings);
    const gaussians = mixture.gaussians.map(
      ({ mean, covariance }) =>
        new MultivariateGaussian(new DenseVector(mean), new DenseMatrix(mean.length, mean.length, covariance)),
    );
    const model = this.copyValues(new GaussianMixtureModel(this.uid, mixture.weights, gaussians));
    model.$summary = new GaussianMixtureSummary(model, dataset, numIter, logLikelihood);
    return model;
  }
}

export class GaussianMixtureModel extends withParams(Model, PARAMS, {
  only: ["featuresCol", "predictionCol", "probabilityCol"],
}) {
  readonly numFeatures: number;
  private readonly $mixture: Mixture;

  constructor(
    uid: string,
    readonly weights: Float64Array,
    readonly gaussians: MultivariateGaussian[],
  ) {
    super(uid);
    this.numFeatures = gaussians[0].mean.size();
    this.$mixture = { weights, gaussians: gaussians.map((gaussian) => gaussian.$density) };
  }

  predictProbability(features: Vector): Vector {
    return new DenseVector(memberships(this.$mixture, columnOfVector(features)));
  }

  predict(features: Vector): number {
    return argmax(this.predictProbability(features).values, 0, this.weights.length);
  }

  gaussiansDF(): Dataset {
    const { toCell } = stored.struct(GAUSSIAN);
    return frameOfRows(schemaOf(GAUSSIAN).fields, [
      this.gaussians.map(({ mean, cov }) => toCell({ mean, cov: toMllibMatrix(cov) }) as Cell[]),
    ]);
  }

  override $outputs(schema: StructType): Output[] {
    const [input, count] = [this.getFeaturesCol(), this.weights.length];
    const shares = (rows: VectorColumn): VectorColumn => VectorColumn.dense(memberships(this.$mixture, rows), count);
    const likeliest = (rows: VectorColumn): NumberColumn => {
      const all = memberships(this.$mixture, rows);
      return new NumberColumn(new Float64Array(rows.length).map((_, row) => argmax(all, row * count, count)));
    };
    return [
      fromFeatures(schema, input, vectorField(this.getProbabilityCol(), count), shares),
      fromFeatures(schema, input, clusterField(this.getPredictionCol(), count), likeliest),
    ].filter(({ field }) => field.name !== "");
  }

  override $save(saving: StageWriter): void {
    const { weights, gaussians } = this;
    saving.row(DATA, { weights, mus: gaussians.map(({ mean }) => mean), sigmas: gaussians.map(({ cov }) => cov) });
  }

  static $load(saved: SavedStage): GaussianMixtureModel {
    const { weights, mus, sigmas } = saved.row(DATA);
    const isWhole = mus.length > 0 && mus.length === weights.length && mus.length === sigmas.length;
    requireIntact(isWhole, "its weights, means and covariances differ in number");
    return new GaussianMixtureModel(
      saved.uid,
      weights,
      mus.map(
        (mean, j) =>
          new MultivariateGaussian(
            mean,
            new DenseMatrix(sigmas[j].numRows(), sigmas[j].numCols(), sigmas[j].toArray()),
          ),
      ),
    );
  }

  override toString(): string {
    return `GaussianMixtureModel: uid=${this.uid}, k=${this.weights.length}, numFeatures=${this.numFeatures}`;
  }
}

export class GaussianMixtureSummary extends ClusteringSummary {
  readonly probabilityCol: string;

  constructor(
    model: GaussianMixtureModel,
    dataset: Dataset,
    numIter: number,
    readonly logLikelihood: number,
  ) {
    super(model, dataset, numIter);
    this.probabilityCol = model.getProbabilityCol();
  }

  get probability(): Dataset {
    return onlyColumn(this.predictions, this.probabilityCol);
  }
}

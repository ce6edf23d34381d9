/** The members that the server does not give as they are, made from those that it does. */

import type { LinearModel } from "../../ml/algorithms/linear/objective.ts";
import { LogisticRegressionModel } from "../../ml/api/classification/logistic-regression.ts";
import { columnOfVector } from "../../ml/api/data/vector-columns.ts";
import { StringIndexerModel } from "../../ml/api/feature/string-indexer.ts";
import type { Matrix } from "../../ml/api/linalg/matrices.ts";
import type { Vector } from "../../ml/api/linalg/vectors.ts";
import type { TrainingFields } from "../../ml/api/predictor.ts";
import { Model } from "../../ml/api/stages.ts";
import { MultivariateGaussian } from "../../ml/api/stat/distribution/multivariate-gaussian.ts";
import { mapOf } from "../../scala/collection/build.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { unbox } from "../../scala/runtime/boxes.ts";
import { isInstance } from "../../scala/runtime/classes.ts";
import { frameOf } from "../../sql/api/column-access.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { VectorType } from "../../sql/types/data-type.ts";
import { StructField, StructType } from "../../sql/types/struct-type.ts";
import type { Row } from "../../sql/values/row.ts";
import { treesOf } from "./ensembles.ts";
import { ofAnotherSession } from "./handle.ts";
import type { RemoteModel } from "./proxies.ts";
import { changedParams } from "./stale-params.ts";

/** Any member of the model, for the substitutes of one class. */
type Self = RemoteModel & Record<string, (...args: unknown[]) => unknown>;

const rowsOf = (frame: unknown): unknown[][] =>
  ((frame as Dataset).collect() as Row[]).map((row) => Array.from({ length: row.length() }, (_, i) => row.get(i)));

const members = <T>(defined: T & ThisType<Self>): T => defined;

const textOfServer = members({
  toString(): string {
    return this.$handle.attribute("toString");
  },
});

const debugString = members({
  /** The first line is the model's own text, with the uid that it has here. */
  toDebugString(): string {
    return this.$handle.attribute<string>("toDebugString").replace(/.*/, () => String(this));
  },
});

const centres = members({
  $centres(): Float64Array[] {
    const matrix = this.$handle.attribute<Matrix>("clusterCenterMatrix");
    const centre = (row: number): Float64Array =>
      new Float64Array(matrix.numCols()).map((_, i) => matrix.apply(row, i));
    return Array.from({ length: matrix.numRows() }, (_, row) => centre(row));
  },
});

/** By the class or trait in `org.apache.spark.ml` that has them. `fetched` holds the members that ask the server. */
const substitutes = (fetched: Self): Record<string, object[]> => ({
  "util.HasTrainingSummary": [
    members({
      summary(): unknown {
        return (this.hasSummary() ? fetched : Model.prototype).summary.call(this);
      },
    }),
  ],
  "classification.ClassificationModel": [
    members({
      predict(features: Vector): unknown {
        if (changedParams(this, { name: "predict" }).length === 0) return fetched.predict.call(this, features);
        const schema = new StructType([new StructField(this.getFeaturesCol() as string, VectorType)]);
        const scorer = this.$shallowCopy().set(this.getParam("predictionCol"), "predicted class");
        const scored = scorer.transform(frameOf(schema, [[columnOfVector(features)]]));
        return unbox(rowsOf(scored.select("predicted class", []))[0][0]);
      },
    }),
  ],
  "classification.LogisticRegressionModel": [
    members({
      get $isMultinomial(): boolean {
        return (this as unknown as LogisticRegressionModel).interceptVector.size() > 1;
      },
      get $linear(): LinearModel {
        const { coefficientMatrix, interceptVector } = this as unknown as LogisticRegressionModel;
        return { coefficients: coefficientMatrix.toArray(), intercepts: interceptVector.toArray() };
      },
      coefficients: LogisticRegressionModel.prototype.coefficients,
      intercept: LogisticRegressionModel.prototype.intercept,
    }),
  ],
  "feature.StringIndexerModel": [{ labels: StringIndexerModel.prototype.labels }],
  "tree.DecisionTreeModel": [debugString],
  "tree.TreeEnsembleModel": [
    debugString,
    members({
      get trees(): RemoteModel[] {
        const model = this as unknown as RemoteModel;
        return model.$handle.remembered("trees", () => treesOf(model));
      },
      $learntFrom($trainingFields: TrainingFields): void {
        Object.assign(this, { $trainingFields });
      },
    }),
  ],
  "classification.MultilayerPerceptronClassificationModel": [textOfServer],
  "clustering.KMeansModel": [centres],
  "clustering.BisectingKMeansModel": [centres],
  "clustering.GaussianMixtureModel": [
    members({
      get gaussians(): MultivariateGaussian[] {
        const model = this as unknown as Self;
        const gaussian = ([mean, cov]: unknown[]): MultivariateGaussian =>
          new MultivariateGaussian(mean as Vector, cov as Matrix);
        return model.$handle.remembered("gaussians", () => rowsOf(model.gaussiansDF()).map(gaussian));
      },
    }),
  ],
  "feature.VectorIndexerModel": [
    members({
      categoryMaps(): unknown {
        const features = new Map<number, [unknown, unknown][]>();
        for (const [feature, value, index] of rowsOf(this.$handle.after("categoryMapsDF").frame()))
          features.set(feature as number, [...(features.get(feature as number) ?? []), [value, index]]);
        return mapOf([...features].map(([feature, pairs]): [unknown, unknown] => [feature, mapOf(pairs)]));
      },
    }),
  ],
  "feature.Word2VecModel": [
    textOfServer,
    members({
      findSynonymsArray(target: unknown, count: number): Tuple2[] {
        return rowsOf(this.findSynonyms(target, count)).map(([word, similarity]) => new Tuple2(word, similarity));
      },
    }),
  ],
  "feature.RFormulaModel": [textOfServer],
  "fpm.FPGrowthModel": [textOfServer],
  "regression.GeneralizedLinearRegressionTrainingSummary": [textOfServer],
  Model: [
    members({
      transformSchema(schema: StructType): StructType {
        return this.transform(frameOf(schema, [])).schema();
      },
      // Only a local session, begun since the model's own, calls these three.
      $save(): void {
        throw new SparkException(
          `The model ${this.uid} ended with its session on ${this.$handle.store.server.target}.`,
        );
      },
      $rawScores(): never {
        throw ofAnotherSession(this.$handle.store);
      },
      $transform(): never {
        throw ofAnotherSession(this.$handle.store);
      },
    }),
  ],
});

export const substitutesFor = (fetched: object): object[] =>
  Object.entries(substitutes(fetched as Self)).flatMap(([name, found]) =>
    isInstance(fetched, `org.apache.spark.ml.${name}`) ? found : [],
  );

/** mllib's naive Bayes, which predicts the labels themselves and not their ranks. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { argmax } from "../../algorithms/linalg/arrays.ts";
import { softmax } from "../../algorithms/linear/softmax.ts";
import { type BayesScorer, bayesScorer, fitBayes } from "../../algorithms/naive-bayes.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { instancesOf, partitionsOf, pointsOf } from "../data/partitions.ts";
import { requireSize } from "../feature/vector-transformers.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { loadModel, saveModel } from "../model-files.ts";
import type { LabeledPoint } from "../regression/labeled-point.ts";
import { VectorPredictor } from "../vector-predictor.ts";

const KINDS = ["multinomial", "bernoulli"];

const FORMAT = {
  name: "classification.NaiveBayesModel",
  versions: ["2.0"],
  columns: { labels: stored.doubles, pi: stored.doubles, theta: stored.list(stored.doubles), modelType: stored.string },
};

export class NaiveBayesModel extends VectorPredictor {
  private readonly scorer: BayesScorer;

  constructor(
    readonly labels: Float64Array,
    readonly pi: Float64Array,
    readonly theta: readonly Float64Array[],
    readonly modelType: string,
  ) {
    super();
    const flat = Float64Array.from(theta.flatMap((row) => [...row]));
    this.scorer = bayesScorer({ kind: modelType, pi, theta: flat, sigma: new Float64Array(0) });
  }

  static load(_: unknown, path: string): NaiveBayesModel {
    return loadModel(path, FORMAT, ([{ labels, pi, theta, modelType }]) => {
      requireIntact(KINDS.includes(modelType), `its modelType is ${modelType}`);
      requireIntact(
        pi.length === labels.length && theta.length === labels.length,
        "its arrays disagree on the number of classes",
      );
      return new NaiveBayesModel(labels, pi, theta, modelType);
    });
  }

  save(_: unknown, path: string): void {
    saveModel(path, FORMAT, { numFeatures: this.theta[0].length, numClasses: this.pi.length }, [this]);
  }

  private scores(features: Vector): Float64Array {
    requireSize(features, this.theta[0].length);
    return this.scorer(pointsOf([[features]]).blocks[0]);
  }

  predict(features: Vector): number {
    return this.labels[argmax(this.scores(features), 0, this.labels.length)];
  }

  predictProbabilities(features: Vector): Vector {
    const scores = this.scores(features);
    softmax(scores, 0, scores.length);
    return new DenseVector(scores);
  }

  allProbabilities(vectors: RDD<Vector>): RDD<Vector> {
    return vectors.map((vector) => this.predictProbabilities(vector));
  }
}

export class NaiveBayes {
  private kind = KINDS[0];

  constructor(private lambda = 1) {}

  static train(input: RDD<LabeledPoint>, lambda = 1, modelType = KINDS[0]): NaiveBayesModel {
    return new NaiveBayes().setLambda(lambda).setModelType(modelType).run(input);
  }

  setLambda(lambda: number): this {
    requireThat(lambda >= 0, `lambda must be at least 0, not ${lambda}.`);
    this.lambda = lambda;
    return this;
  }

  getLambda(): number {
    return this.lambda;
  }

  setModelType(kind: string): this {
    requireThat(KINDS.includes(kind), `modelType must be ${KINDS.join(" or ")}, not ${kind}.`);
    this.kind = kind;
    return this;
  }

  getModelType(): string {
    return this.kind;
  }

  run(input: RDD<LabeledPoint>): NaiveBayesModel {
    const data = instancesOf(partitionsOf(input));
    const { labels, pi, theta } = fitBayes(data, this.kind, this.lambda);
    const rows = Array.from(labels, (_, k) => theta.slice(k * data.numFeatures, (k + 1) * data.numFeatures));
    return new NaiveBayesModel(labels, pi, rows, this.kind);
  }
}

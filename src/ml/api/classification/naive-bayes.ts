/** The naive Bayes classifier and its model. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { softmax } from "../../algorithms/linear/softmax.ts";
import { BAYES_KINDS, type BayesScorer, bayesScorer, fitBayes } from "../../algorithms/naive-bayes.ts";
import { checkClassLabels } from "../data/labels.ts";
import { DenseMatrix, type Matrix } from "../linalg/matrices.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { weightCol } from "../param/shared/specs.ts";
import { atLeast, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import { MOST_CLASSES } from "./linear.ts";

const PARAMS = {
  weightCol,
  smoothing: param("Double", "What is added to every count.", { default: 1, rule: atLeast(0) }),
  modelType: param("String", "How the features of a class are taken to be distributed.", {
    default: "multinomial",
    rule: oneOf(...BAYES_KINDS),
  }),
};

export class NaiveBayes extends withParams(ProbabilisticClassifier, PARAMS) {
  constructor(uid = randomUID("nb")) {
    super(uid);
  }

  $fit(dataset: Dataset): NaiveBayesModel {
    const data = this.$instances(dataset);
    const numClasses = this.isDefined(this.thresholds) ? this.getThresholds().length : MOST_CLASSES;
    checkClassLabels(data.labels, this.getLabelCol(), numClasses);
    const { pi, theta, sigma } = fitBayes(data, this.getModelType(), this.getSmoothing());
    const byClass = (rows: Float64Array): Matrix =>
      rows.length === 0
        ? new DenseMatrix(0, 0, rows)
        : new DenseMatrix(pi.length, data.numFeatures, rows, true).compressed();
    return new NaiveBayesModel(this.uid, new DenseVector(pi).compressed(), byClass(theta), byClass(sigma));
  }
}

const DATA = { pi: stored.vector, theta: stored.matrix, sigma: stored.optional(stored.matrix) };

export class NaiveBayesModel extends withParams(ProbabilisticClassificationModel, PARAMS, { only: [] }) {
  private $scorer?: BayesScorer;

  constructor(
    uid: string,
    readonly pi: Vector,
    readonly theta: Matrix,
    readonly sigma: Matrix,
  ) {
    super(uid, theta.numCols(), pi.size());
  }

  $rawScores(features: VectorColumn): Float64Array {
    this.$scorer ??= bayesScorer({
      kind: this.getModelType(),
      pi: this.pi.toArray(),
      theta: this.theta.transpose().toArray(),
      sigma: this.sigma.transpose().toArray(),
    });
    return this.$scorer(features);
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    softmax(scores, at, this.numClasses);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): NaiveBayesModel {
    const { pi, theta, sigma } = saved.row(DATA);
    requireIntact(pi.size() === theta.numRows(), "its pi and theta differ in their number of classes");
    return new NaiveBayesModel(saved.uid, pi, theta, sigma ?? new DenseMatrix(0, 0, new Float64Array()));
  }

  override toString(): string {
    const sizes = `numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
    return `${this.$describe("NaiveBayesModel", ["modelType"])}, ${sizes}`;
  }
}

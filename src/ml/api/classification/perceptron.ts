/** A feed-forward network as a classifier. */

import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  RuntimeException,
  requireThat,
} from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { expectWork } from "../../../scala/thread-pool/pool.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Instances } from "../../algorithms/data/instances.ts";
import { softmax } from "../../algorithms/linear/softmax.ts";
import { lbfgs } from "../../algorithms/optimization/lbfgs.ts";
import { countWeights, randomWeights } from "../../algorithms/perceptron/network.ts";
import { gradientDescent, leadingFeatures, networkObjective } from "../../algorithms/perceptron/training.ts";
import { networkScores } from "../../algorithms/simd/passes.ts";
import { checkClassLabels } from "../data/labels.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { maxIter, seed, tol } from "../param/shared/specs.ts";
import { above, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { ProbabilisticClassificationModel, ProbabilisticClassifier } from "./classifier.ts";
import { ClassificationSummary } from "./summary.ts";

const LEAST_ITERATION_MS = 0.2;

const PARAMS = {
  layers: param(
    "Array[Int]",
    "The size of each layer: the number of features, any hidden ones, the number of classes.",
    {
      rule: {
        expected: "two or more positive sizes, from the number of features to the number of classes",
        accepts: (sizes) => sizes.length > 1 && sizes.every((size) => size > 0),
      },
    },
  ),
  blockSize: param("Int", "How many rows are averaged together in the loss.", { default: 128, rule: above(0) }),
  solver: param("String", "How to minimize the loss: l-bfgs, or gd for gradient descent.", {
    default: "l-bfgs",
    rule: oneOf("l-bfgs", "gd"),
  }),
  stepSize: param("Double", "The size of each step of gradient descent.", { default: 0.03, rule: above(0) }),
  initialWeights: param("org.apache.spark.ml.linalg.Vector", "The weights to start from, instead of random ones."),
  maxIter: { ...maxIter, default: 100 },
  tol,
  seed,
};

const wrongInputs = (layers: Int32Array, numFeatures: number): [message: string, hint: string] => [
  `The first layer has ${layers[0]} units, but the vectors have ${numFeatures} features.`,
  `Give it one for each feature: setLayers(Array(${[numFeatures, ...layers.subarray(1)].join(", ")})).`,
];

export class MultilayerPerceptronClassifier extends withParams(ProbabilisticClassifier, PARAMS) {
  constructor(uid = randomUID("mlpc")) {
    super(uid);
  }

  $fit(dataset: Dataset): MultilayerPerceptronClassificationModel {
    const layers = this.getLayers();
    const start = this.$startingWeights(layers);
    // The pool then starts while the rows are read.
    expectWork(this.getMaxIter() * LEAST_ITERATION_MS);
    const objective = networkObjective(this.$fitting(dataset, layers), layers, this.getBlockSize());
    const limits = { maxIter: this.getMaxIter(), tolerance: this.getTol() };
    const { x, objectiveHistory } =
      this.getSolver() === "gd"
        ? gradientDescent(objective, start, this.getStepSize(), limits)
        : lbfgs(objective, start, limits);
    const model = this.copyValues(new MultilayerPerceptronClassificationModel(this.uid, layers, new DenseVector(x)));
    const history = Float64Array.from(objectiveHistory);
    model.$summary = new MultilayerPerceptronClassificationTrainingSummaryImpl(model, dataset, history);
    return model;
  }

  private $startingWeights(layers: Int32Array): Float64Array {
    if (!this.isDefined(this.initialWeights)) return randomWeights(layers, this.getSeed());
    const [given, needed] = [this.getInitialWeights().toArray(), countWeights(layers)];
    requireThat(
      given.length === needed,
      `These layers have ${needed} weights, but initialWeights has ${given.length}.`,
    );
    return given.slice();
  }

  /** Instances that fit the first and the last layer. */
  private $fitting(dataset: Dataset, layers: Int32Array): Instances {
    const [inputs, outputs] = [layers[0], layers[layers.length - 1]];
    const data = this.$instances(dataset);
    const largest = data.labels.reduce((most, label) => Math.max(most, label), 0);
    if (Number.isInteger(largest) && largest >= outputs)
      throw new RuntimeException(
        `The last layer has ${outputs} units, for the classes 0 to ${outputs - 1}, but column ${this.getLabelCol()} holds ${largest}.`,
      ).$withHint(
        `Give it one for each class: setLayers(Array(${[...layers.subarray(0, -1), largest + 1].join(", ")})).`,
      );
    checkClassLabels(data.labels, this.getLabelCol(), outputs);
    requireThat(data.numRows > 0, "There is nothing to learn from: the dataset is empty.");
    if (data.numFeatures === inputs) return data;
    const [message, hint] = wrongInputs(layers, data.numFeatures);
    if (data.numFeatures < inputs) throw new ArrayIndexOutOfBoundsException(message).$withHint(hint);
    // Spark learns from the leading features, and fails only when the model predicts.
    host.note(`${message} The model will not be able to predict them. ${hint}`);
    return { ...data, numFeatures: inputs, blocks: data.blocks.map((block) => leadingFeatures(block, inputs)) };
  }
}

const DATA = { weights: stored.vector };

export class MultilayerPerceptronClassificationModel extends withParams(ProbabilisticClassificationModel, PARAMS, {
  only: [],
}) {
  private readonly $layers: Int32Array;

  constructor(
    uid: string,
    layers: Int32Array,
    readonly weights: Vector,
  ) {
    super(uid, layers[0], layers[layers.length - 1]);
    this.$layers = layers.slice();
  }

  $rawScores(features: VectorColumn): Float64Array {
    const other = features.sizes.find((size) => size !== this.numFeatures);
    if (other !== undefined) {
      const [message, hint] = wrongInputs(this.$layers, other);
      throw new IllegalArgumentException(message).$withHint(hint);
    }
    return networkScores(this.$layers, this.weights.toArray(), features);
  }

  override $toProbabilities(scores: Float64Array, at: number): void {
    softmax(scores, at, this.numClasses);
  }

  /** As in Spark, thresholds bear on `transform` alone. */
  override predict(features: Vector): number {
    return this.predictProbability(features).argmax();
  }

  evaluate(dataset: Dataset): ClassificationSummary {
    return new MultilayerPerceptronClassificationSummaryImpl(this, dataset);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): MultilayerPerceptronClassificationModel {
    // Spark 2 kept the layers in the data, and not among the params.
    const { weights, layers: older } = saved.row({ ...DATA, layers: stored.optional(stored.ints) });
    const layers = older ?? saved.withParams(new MultilayerPerceptronClassifier(saved.uid)).getLayers();
    const needed = layers.subarray(1).reduce((sum, size, below) => sum + size * (layers[below] + 1), 0);
    requireIntact(weights.size() === needed, `it has ${weights.size()} weights where its layers need ${needed}`);
    const model = new MultilayerPerceptronClassificationModel(saved.uid, layers, weights);
    return model.set(model.layers, layers);
  }

  override toString(): string {
    const sizes = `numLayers=${this.$layers.length}, numClasses=${this.numClasses}, numFeatures=${this.numFeatures}`;
    return `MultilayerPerceptronClassificationModel: uid=${this.uid}, ${sizes}`;
  }
}

export class MultilayerPerceptronClassificationSummaryImpl extends ClassificationSummary {
  override readonly weightCol = "";
}

export class MultilayerPerceptronClassificationTrainingSummaryImpl extends ClassificationSummary {
  override readonly weightCol = "";
}

/** Latent Dirichlet allocation and its two models. */

import { stringHash } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { IntegerType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { toShares } from "../../algorithms/lda/dirichlet.ts";
import { type CountedTopics, fitEm, logPrior, trainingLogLikelihood, usedTerms } from "../../algorithms/lda/em.ts";
import { type Document, documentsOf, Inference, type Topics } from "../../algorithms/lda/inference.ts";
import { fitOnline } from "../../algorithms/lda/online.ts";
import { sumOf } from "../../algorithms/linalg/arrays.ts";
import { GAMMA_SHAPE } from "../../algorithms/random/gamma.ts";
import { vectorField } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { appendFields } from "../data/schema.ts";
import { DenseMatrix } from "../linalg/matrices.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { loadCounted, saveCounted } from "./distributed-lda-format.ts";
import { fromFeatures, readFeatures, requireFeatures } from "./features.ts";
import { PARAMS } from "./lda-params.ts";

/** Spark's local model infers from its class's default seed, whatever the param says. */
const INFERENCE_SEED = BigInt(stringHash("org.apache.spark.ml.clustering.LocalLDAModel"));

/** Spark 1.6 had another name for this param. */
const mendOlderParams = (saved: SavedStage): void =>
  saved.mendParam("topicDistribution", { name: "topicDistributionCol" });

const DATA = {
  vocabSize: stored.int,
  topicsMatrix: stored.matrix,
  docConcentration: stored.vector,
  topicConcentration: stored.double,
  gammaShape: stored.double,
};

export class LDA extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("lda")) {
    super(uid);
  }

  static $load(saved: SavedStage): LDA {
    mendOlderParams(saved);
    return new LDA(saved.uid);
  }

  $setOneDocConcentration(value: number): this {
    return this.set(this.docConcentration, Float64Array.of(value));
  }

  transformSchema(schema: StructType): StructType {
    requireFeatures(schema, this.getFeaturesCol());
    return appendFields(schema, [vectorField(this.getTopicDistributionCol())]);
  }

  private $priors(isEm: boolean): Pick<Topics, "alpha" | "eta"> {
    const k = this.getK();
    const given = this.isSet(this.docConcentration) ? this.getDocConcentration() : [isEm ? 50 / k + 1 : 1 / k];
    requireThat(
      given.length === 1 || given.length === k,
      `docConcentration must have 1 or ${k} numbers, not ${given.length}.`,
    );
    const alpha = new Float64Array(k).map((_, j) => given[j % given.length]);
    const eta = this.isSet(this.topicConcentration) ? this.getTopicConcentration() : isEm ? 1.1 : 1 / k;
    const suitsEm = eta > 1 && alpha.every((own) => own > 1 && own === alpha[0]);
    requireThat(
      !isEm || suitsEm,
      "The em optimizer needs both concentrations above 1, and the same docConcentration for all topics.",
    );
    return { alpha, eta };
  }

  $fit(dataset: Dataset): LDAModel {
    const isEm = this.getOptimizer() === "em";
    const { blocks, numFeatures: vocabSize } = readFeatures(dataset, this);
    const priors = { ...this.$priors(isEm), vocabSize };
    const partitions = blocks.map((block, partition) => documentsOf(block, partition, vocabSize));
    if (isEm) return new DistributedLDAModel(this.uid, fitEm(partitions, priors, this.getMaxIter(), this.getSeed()));
    const topics = fitOnline(partitions, priors, {
      maxIter: this.getMaxIter(),
      seed: this.getSeed(),
      learningOffset: this.getLearningOffset(),
      learningDecay: this.getLearningDecay(),
      subsamplingRate: this.getSubsamplingRate(),
      optimizeAlpha: this.getOptimizeDocConcentration(),
    });
    return new LocalLDAModel(this.uid, topics);
  }
}

export abstract class LDAModel extends withParams(Model, PARAMS, {
  only: ["featuresCol", "seed", "topicDistributionCol"],
}) {
  readonly vocabSize: number;

  constructor(
    uid: string,
    readonly $topics: Topics,
  ) {
    super(uid);
    this.vocabSize = $topics.vocabSize;
  }

  isDistributed(): boolean {
    return this instanceof DistributedLDAModel;
  }

  estimatedDocConcentration(): DenseVector {
    return new DenseVector(this.$topics.alpha.slice());
  }

  topicsMatrix(): DenseMatrix {
    return new DenseMatrix(this.vocabSize, this.$topics.alpha.length, this.$topics.weights.slice());
  }

  /** The terms that a description may list. */
  $terms(): number[] {
    return Array.from({ length: this.vocabSize }, (_, term) => term);
  }

  describeTopics(maxTermsPerTopic = 10): Dataset {
    const { weights, alpha, vocabSize } = this.$topics;
    const terms = this.$terms();
    const rows = Array.from(alpha, (_, topic) => {
      const shares = toShares(weights.subarray(topic * vocabSize, (topic + 1) * vocabSize));
      const top = [...terms].sort((a, b) => shares[b] - shares[a]).slice(0, Math.max(maxTermsPerTopic, 0));
      return [topic, top, top.map((term) => shares[term])];
    });
    const lists = [
      new StructField("termIndices", stored.ints.type),
      new StructField("termWeights", stored.doubles.type),
    ];
    return frameOfRows([new StructField("topic", IntegerType, false), ...lists], [rows]);
  }

  private $documents(dataset: Dataset): Document[] {
    return readFeatures(dataset, this).blocks.flatMap((block, partition) =>
      documentsOf(block, partition, this.vocabSize),
    );
  }

  logLikelihood(dataset: Dataset): number {
    return new Inference(this.$topics).bound(this.$documents(dataset), INFERENCE_SEED);
  }

  logPerplexity(dataset: Dataset): number {
    const documents = this.$documents(dataset);
    const numTokens = documents.reduce((sum, { counts }) => sum + sumOf(counts), 0);
    return -new Inference(this.$topics).bound(documents, INFERENCE_SEED) / numTokens;
  }

  override $outputs(schema: StructType): Output[] {
    const k = this.$topics.alpha.length;
    let inference: Inference | undefined;
    const shares = (rows: VectorColumn): VectorColumn => {
      inference ??= new Inference(this.$topics);
      return VectorColumn.dense(inference.distributions(rows, INFERENCE_SEED), k);
    };
    return [fromFeatures(schema, this.getFeaturesCol(), vectorField(this.getTopicDistributionCol(), k), shares)];
  }

  override toString(): string {
    const name = this.isDistributed() ? "DistributedLDAModel" : "LocalLDAModel";
    return `${name}: uid=${this.uid}, k=${this.getK()}, numFeatures=${this.vocabSize}`;
  }
}

export class LocalLDAModel extends LDAModel {
  override $save(saving: StageWriter): void {
    saving.row(DATA, {
      vocabSize: this.vocabSize,
      topicsMatrix: this.topicsMatrix(),
      docConcentration: this.estimatedDocConcentration(),
      topicConcentration: this.$topics.eta,
      gammaShape: GAMMA_SHAPE,
    });
  }

  static $load(saved: SavedStage): LocalLDAModel {
    mendOlderParams(saved);
    const { vocabSize, topicsMatrix, docConcentration, topicConcentration: eta } = saved.row(DATA);
    const alpha = docConcentration.toArray();
    requireIntact(
      topicsMatrix.numRows() === vocabSize && topicsMatrix.numCols() === alpha.length,
      "its topics have the wrong shape",
    );
    return new LocalLDAModel(saved.uid, { vocabSize, alpha, eta, weights: topicsMatrix.toArray() });
  }
}

export class DistributedLDAModel extends LDAModel {
  declare readonly $topics: CountedTopics;

  get trainingLogLikelihood(): number {
    return trainingLogLikelihood(this.$topics);
  }

  get logPrior(): number {
    return logPrior(this.$topics);
  }

  toLocal(): LocalLDAModel {
    return new LocalLDAModel(this.uid, this.$topics);
  }

  /** A fit never writes checkpoints. */
  getCheckpointFiles(): string[] {
    return [];
  }

  deleteCheckpointFiles(): void {}

  override $terms(): number[] {
    return [...usedTerms(this.$topics)].sort((a, b) => a - b);
  }

  override $save(saving: StageWriter): void {
    saveCounted(saving, this.$topics);
  }

  static $load(saved: SavedStage): DistributedLDAModel {
    mendOlderParams(saved);
    return new DistributedLDAModel(saved.uid, loadCounted(saved));
  }
}

/** mllib's latent Dirichlet allocation and its two optimizers. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { fitEm } from "../../algorithms/lda/em.ts";
import type { Document, Topics } from "../../algorithms/lda/inference.ts";
import { fitOnline, type OnlineSettings } from "../../algorithms/lda/online.ts";
import { commonSize, partitionsOf } from "../data/partitions.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { HasSettings } from "../settings.ts";
import { DistributedLDAModel, documentOf, type LDAModel, LocalLDAModel, type Numbered } from "./lda-models.ts";

/** The concentration that leaves the choice to the optimizer. */
const AUTOMATIC = -1;

interface Settings {
  k: number;
  maxIter: number;
  seed: bigint;
  alpha: Vector;
  eta: number;
  checkpointInterval: number;
  optimizer: EMLDAOptimizer | OnlineLDAOptimizer;
}

function priorsOf({ k, alpha, eta }: Settings, usualAlpha: number, usualEta: number): Pick<Topics, "alpha" | "eta"> {
  const given = alpha.toArray();
  requireThat(
    given.length === 1 || given.length === k,
    `docConcentration must have 1 or ${k} numbers, not ${given.length}.`,
  );
  const isAutomatic = given.every((own) => own === AUTOMATIC);
  return {
    alpha: new Float64Array(k).map((_, j) => (isAutomatic ? usualAlpha : given[j % given.length])),
    eta: eta === AUTOMATIC ? usualEta : eta,
  };
}

export class EMLDAOptimizer extends HasSettings<{ keepLastCheckpoint: boolean }> {
  protected readonly settings = { keepLastCheckpoint: true };

  setKeepLastCheckpoint(keepLastCheckpoint: boolean): this {
    return this.changed({ keepLastCheckpoint });
  }

  getKeepLastCheckpoint(): boolean {
    return this.settings.keepLastCheckpoint;
  }

  $fit(partitions: Document[][], vocabSize: number, lda: Settings): LDAModel {
    const { alpha, eta } = priorsOf(lda, 50 / lda.k + 1, 1.1);
    requireThat(
      eta > 1 && alpha.every((own) => own > 1 && own === alpha[0]),
      "The em optimizer needs both concentrations above 1, and the same docConcentration for all topics.",
    );
    const ids = partitions.flat().map(({ id }) => id);
    requireThat(
      new Set(ids).size === ids.length && ids.every((id) => id >= 0n),
      "The ids of the documents must be distinct and not negative.",
    );
    return new DistributedLDAModel(fitEm(partitions, { alpha, eta, vocabSize }, lda.maxIter, lda.seed), partitions);
  }
}

export class OnlineLDAOptimizer extends HasSettings<Omit<OnlineSettings, "maxIter" | "seed">> {
  protected readonly settings = {
    learningOffset: 1024,
    learningDecay: 0.51,
    subsamplingRate: 0.05,
    optimizeAlpha: false,
  };

  setTau0(learningOffset: number): this {
    return this.changed({ learningOffset }, learningOffset > 0, "tau0 must be positive");
  }

  setKappa(learningDecay: number): this {
    return this.changed({ learningDecay }, learningDecay >= 0, "kappa must be at least 0");
  }

  setMiniBatchFraction(share: number): this {
    return this.changed({ subsamplingRate: share }, share > 0 && share <= 1, "miniBatchFraction must be in (0, 1]");
  }

  setOptimizeDocConcentration(optimizeAlpha: boolean): this {
    return this.changed({ optimizeAlpha });
  }

  getTau0(): number {
    return this.settings.learningOffset;
  }

  getKappa(): number {
    return this.settings.learningDecay;
  }

  getMiniBatchFraction(): number {
    return this.settings.subsamplingRate;
  }

  getOptimizeDocConcentration(): boolean {
    return this.settings.optimizeAlpha;
  }

  $fit(partitions: Document[][], vocabSize: number, lda: Settings): LDAModel {
    const { alpha, eta } = priorsOf(lda, 1 / lda.k, 1 / lda.k);
    requireThat(eta >= 0 && alpha.every((own) => own >= 0), "A concentration must be at least 0, or -1.");
    const random = new JavaRandom(lda.seed);
    const topics = fitOnline(partitions, { alpha, eta, vocabSize }, { ...lda, ...this.settings }, random);
    return new LocalLDAModel(topics).setSeed(random.nextLong());
  }
}

export class LDA extends HasSettings<Settings> {
  protected readonly settings: Settings = {
    k: 10,
    maxIter: 20,
    seed: defaultSeed(),
    alpha: new DenseVector(Float64Array.of(AUTOMATIC)),
    eta: AUTOMATIC,
    checkpointInterval: 10,
    optimizer: new EMLDAOptimizer(),
  };

  setK(k: number): this {
    return this.changed({ k }, k > 0, "k must be positive");
  }

  setMaxIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter >= 0, "maxIterations must be at least 0");
  }

  setSeed(seed: bigint): this {
    return this.changed({ seed });
  }

  setDocConcentration(given: number | Vector): this {
    const alpha = typeof given === "number" ? new DenseVector(Float64Array.of(given)) : given;
    const { k } = this.settings;
    return this.changed({ alpha }, [1, k].includes(alpha.size()), `docConcentration must have 1 or ${k} numbers`);
  }

  setTopicConcentration(eta: number): this {
    return this.changed({ eta });
  }

  setCheckpointInterval(interval: number): this {
    const isValid = interval === -1 || interval > 0;
    return this.changed({ checkpointInterval: interval }, isValid, "checkpointInterval must be -1 or positive");
  }

  setOptimizer(optimizer: Settings["optimizer"]): this {
    return this.changed({ optimizer });
  }

  setOptimizerNamed(name: string): this {
    requireThat(/^(em|online)$/i.test(name), `The optimizer must be em or online, not ${name}.`);
    return this.setOptimizer(name.toLowerCase() === "em" ? new EMLDAOptimizer() : new OnlineLDAOptimizer());
  }

  getK(): number {
    return this.settings.k;
  }

  getMaxIterations(): number {
    return this.settings.maxIter;
  }

  getSeed(): bigint {
    return this.settings.seed;
  }

  getAsymmetricDocConcentration(): Vector {
    return this.settings.alpha;
  }

  getDocConcentration(): number {
    const distinct = new Set(this.settings.alpha.toArray());
    requireThat(distinct.size === 1, "The topics differ in docConcentration; call getAsymmetricDocConcentration.");
    return [...distinct][0];
  }

  getTopicConcentration(): number {
    return this.settings.eta;
  }

  getCheckpointInterval(): number {
    return this.settings.checkpointInterval;
  }

  getOptimizer(): Settings["optimizer"] {
    return this.settings.optimizer;
  }

  run(documents: RDD<Numbered>): LDAModel {
    const partitions = partitionsOf(documents);
    const vocabSize = commonSize(partitions.map((part) => part.map(({ _2: counts }) => counts)));
    const read = partitions.map((part) => part.map((document) => documentOf(document, vocabSize)));
    return this.settings.optimizer.$fit(read, vocabSize, this.settings);
  }
}

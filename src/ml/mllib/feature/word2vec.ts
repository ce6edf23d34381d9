/** mllib's word vectors. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { mapOf } from "../../../scala/collection/build.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { learnWordVectors, type SkipGramSettings } from "../../algorithms/text/skip-gram.ts";
import { WordVectors } from "../../algorithms/text/word-vectors.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { partitionsOf } from "../data/partitions.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { countIn, loadModel, saveModel } from "../model-files.ts";
import { HasSettings } from "../settings.ts";

const FORMAT = {
  name: "feature.Word2VecModel",
  versions: ["1.0"],
  columns: { word: stored.string, vector: stored.floats },
};

type WordMap = Iterable<Tuple2<string, Float32Array>>;

export class Word2Vec extends HasSettings<SkipGramSettings> {
  protected readonly settings = {
    vectorSize: 100,
    windowSize: 5,
    minCount: 5,
    maxSentenceLength: 1000,
    numPartitions: 1,
    maxIter: 1,
    stepSize: 0.025,
    seed: defaultSeed(),
  };

  setVectorSize(vectorSize: number): this {
    return this.changed({ vectorSize }, vectorSize > 0, "vectorSize must be positive");
  }

  setWindowSize(windowSize: number): this {
    return this.changed({ windowSize }, windowSize > 0, "windowSize must be positive");
  }

  setMinCount(minCount: number): this {
    return this.changed({ minCount }, minCount >= 0, "minCount must be at least 0");
  }

  setMaxSentenceLength(maxSentenceLength: number): this {
    return this.changed({ maxSentenceLength }, maxSentenceLength > 0, "maxSentenceLength must be positive");
  }

  setNumPartitions(numPartitions: number): this {
    return this.changed({ numPartitions }, numPartitions > 0, "numPartitions must be positive");
  }

  setNumIterations(maxIter: number): this {
    return this.changed({ maxIter }, maxIter >= 0, "numIterations must be at least 0");
  }

  setLearningRate(stepSize: number): this {
    return this.changed({ stepSize }, stepSize > 0, "learningRate must be positive");
  }

  setSeed(seed: bigint): this {
    return this.changed({ seed });
  }

  fit(sentences: RDD<Iterable<string>>): Word2VecModel {
    return new Word2VecModel(learnWordVectors(partitionsOf(sentences.map((words) => [...words])), this.settings));
  }
}

function joined(map: WordMap): WordVectors {
  const pairs = [...map];
  requireThat(pairs.length > 0, "The map of words is empty.");
  const size = pairs[0]._2.length;
  const values = new Float32Array(pairs.length * size);
  for (const [index, { _1: word, _2: vector }] of pairs.entries()) {
    requireThat(vector.length === size, () => `The vector of ${word} has ${vector.length} entries, and not ${size}.`);
    values.set(vector, index * size);
  }
  return new WordVectors(
    pairs.map(({ _1: word }) => word),
    values,
  );
}

export class Word2VecModel {
  private readonly vectors: WordVectors;

  constructor(vectors: WordVectors | WordMap) {
    this.vectors = vectors instanceof WordVectors ? vectors : joined(vectors);
  }

  static load(_: unknown, path: string): Word2VecModel {
    return loadModel(path, FORMAT, (rows, notes) => {
      const [count, size] = [countIn(notes, "numWords"), countIn(notes, "vectorSize")];
      const isWhole = rows.length === count && rows.every(({ vector }) => vector.length === size);
      requireIntact(isWhole, `its data is not ${count} vectors of size ${size}`);
      return new Word2VecModel(mapOf(rows.map(({ word, vector }) => [word, vector] as const)));
    });
  }

  save(_: unknown, path: string): void {
    const { vectors } = this;
    saveModel(path, FORMAT, { vectorSize: vectors.size, numWords: vectors.words.length }, vectors.entries());
  }

  transform(word: string): Vector {
    return new DenseVector(new Float64Array(this.vectors.vectorOf(word)));
  }

  findSynonyms(target: string | Vector, count: number): Tuple2[] {
    return this.vectors
      .synonyms(typeof target === "string" ? target : target.toArray(), count)
      .map(([word, cosine]) => new Tuple2(word, boxDouble(cosine)));
  }

  getVectors(): WordMap {
    return mapOf(this.vectors.entries().map(({ word, vector }) => [word, vector.slice()] as const));
  }
}

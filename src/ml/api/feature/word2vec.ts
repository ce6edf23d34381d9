/** Learns a vector for each word, and gives a document the mean of its words' vectors. */

import { Tuple2 } from "../../../scala/core/tuples.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { DoubleType, StringType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { learnWordVectors } from "../../algorithms/text/skip-gram.ts";
import { type Synonym, WordVectors } from "../../algorithms/text/word-vectors.ts";
import { vectorField } from "../attribute/metadata.ts";
import { readDocuments, requireWords, vectorsFromLists } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { localFrame } from "../data/result-frames.ts";
import { appendFields } from "../data/schema.ts";
import type { Vector } from "../linalg/vectors.ts";
import { inputCol, maxIter, outputCol, seed } from "../param/shared/specs.ts";
import { above, atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { type RowOf, requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  inputCol,
  outputCol,
  seed,
  maxIter: { ...maxIter, default: 1 },
  stepSize: param("Double", "The learning rate at the start.", { default: 0.025, rule: above(0) }),
  vectorSize: param("Int", "The size of each word's vector.", { default: 100, rule: above(0) }),
  windowSize: param("Int", "How far a word's context reaches to either side.", { default: 5, rule: above(0) }),
  numPartitions: param("Int", "How many parts learn apart before they are averaged.", { default: 1, rule: above(0) }),
  minCount: param("Int", "A word that occurs less often gets no vector.", { default: 5, rule: atLeast(0) }),
  maxSentenceLength: param("Int", "Longer sentences are cut into pieces of this many words.", {
    default: 1000,
    rule: above(0),
  }),
};

const DATA = { word: stored.string, vector: stored.floats };

/** Before 2.2 one row held the place of each word, and all the vectors end to end. */
function savedWords(saved: SavedStage): RowOf<typeof DATA>[] {
  if (!saved.isBefore(2, 2)) return saved.rows(DATA);
  const { wordIndex, wordVectors } = saved.row({
    wordIndex: stored.map(stored.string, stored.int),
    wordVectors: stored.floats,
  });
  const size = wordVectors.length / wordIndex.size;
  requireIntact(Number.isInteger(size), "its vectors do not suit its number of words");
  return [...wordIndex]
    .sort(([, a], [, b]) => a - b)
    .map(([word, at]) => ({ word, vector: wordVectors.subarray(at * size, (at + 1) * size) }));
}
const WORD = new StructField("word", StringType);

export class Word2Vec extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("w2v")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    requireWords(schema, this.getInputCol());
    return appendFields(schema, [vectorField(this.getOutputCol())]);
  }

  $fit(dataset: Dataset): Word2VecModel {
    const vectors = learnWordVectors(readDocuments(dataset, this.getInputCol()), {
      vectorSize: this.getVectorSize(),
      windowSize: this.getWindowSize(),
      minCount: this.getMinCount(),
      maxSentenceLength: this.getMaxSentenceLength(),
      numPartitions: this.getNumPartitions(),
      maxIter: this.getMaxIter(),
      stepSize: this.getStepSize(),
      seed: this.getSeed(),
    });
    return new Word2VecModel(this.uid, vectors);
  }
}

export class Word2VecModel extends withParams(Model, PARAMS, { only: ["inputCol", "outputCol"] }) {
  constructor(
    uid: string,
    private readonly vectors: WordVectors,
  ) {
    super(uid);
  }

  getVectors(): Dataset {
    const rows = this.vectors
      .entries()
      .map(({ word, vector }) => [word, { size: vector.length, indices: null, values: new Float64Array(vector) }]);
    return localFrame([WORD, vectorField("vector")], rows);
  }

  private synonyms(target: string | Vector, count: number): Synonym[] {
    return this.vectors.synonyms(typeof target === "string" ? target : target.toArray(), count);
  }

  findSynonyms(target: string | Vector, count: number): Dataset {
    return localFrame([WORD, new StructField("similarity", DoubleType, false)], this.synonyms(target, count));
  }

  findSynonymsArray(target: string | Vector, count: number): Tuple2[] {
    return this.synonyms(target, count).map(([word, similarity]) => new Tuple2(word, boxDouble(similarity)));
  }

  override $outputs(schema: StructType): Output[] {
    requireWords(schema, this.getInputCol());
    const { size } = this.vectors;
    const write = (words: string[], rows: VectorColumnBuilder): void => {
      if (words.length === 0) rows.endRow(size, true);
      else rows.append({ size, indices: null, values: this.vectors.mean(words) });
    };
    return [vectorsFromLists(vectorField(this.getOutputCol(), size), this.getInputCol(), write)];
  }

  override $save(saving: StageWriter): void {
    saving.rows(DATA, this.vectors.entries());
  }

  static $load(saved: SavedStage): Word2VecModel {
    const rows = savedWords(saved);
    requireIntact(rows.length > 0, "its data has no words");
    const size = rows[0].vector.length;
    const values = new Float32Array(rows.length * size);
    for (const [index, { vector }] of rows.entries()) {
      requireIntact(vector.length === size, "its words' vectors differ in size");
      values.set(vector, index * size);
    }
    return new Word2VecModel(
      saved.uid,
      new WordVectors(
        rows.map(({ word }) => word),
        values,
      ),
    );
  }

  override toString(): string {
    return `Word2VecModel: uid=${this.uid}, numWords=${this.vectors.words.length}, vectorSize=${this.vectors.size}`;
  }
}

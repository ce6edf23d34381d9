/** Learns a vocabulary, and counts its terms in each document. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { addFrequencies, chooseVocabulary } from "../../algorithms/text/frequencies.ts";
import { type Attribute, vectorField } from "../attribute/metadata.ts";
import { readDocuments, requireWords, vectorsFromLists } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { appendFields } from "../data/schema.ts";
import { inputCol, outputCol } from "../param/shared/specs.ts";
import { above, atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  inputCol,
  outputCol,
  vocabSize: param("Int", "The most terms to keep, commonest first.", { default: 1 << 18, rule: above(0) }),
  minDF: param("Double", "The fewest documents that a term must be in; below 1, a share of them.", {
    default: 1,
    rule: atLeast(0),
  }),
  maxDF: param("Double", "The most documents that a term may be in; below 1, a share of them.", {
    default: 2 ** 63,
    rule: atLeast(0),
  }),
  minTF: param("Double", "A document's lower counts are dropped; below 1, a share of its length.", {
    default: 1,
    rule: atLeast(0),
  }),
  binary: param("Boolean", "Whether every count that is kept becomes 1.", { default: false }),
};

const DATA = { vocabulary: stored.list(stored.optional(stored.string)) };

const countOrShare = (bound: number, total: number): number => (bound >= 1 ? bound : bound * total);

export class CountVectorizer extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("cntVec")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    requireWords(schema, this.getInputCol());
    return appendFields(schema, [vectorField(this.getOutputCol())]);
  }

  $fit(dataset: Dataset): CountVectorizerModel {
    const corpus = readDocuments(dataset, this.getInputCol());
    const total = corpus.reduce((sum, documents) => sum + documents.length, 0);
    const [least, most] = [countOrShare(this.getMinDF(), total), countOrShare(this.getMaxDF(), total)];
    requireThat(most >= least, `maxDF (${most} documents) must not be below minDF (${least}).`);
    const vocabulary = chooseVocabulary(corpus, this.getVocabSize(), (count) => count >= least && count <= most);
    if (vocabulary.length === 0) host.note("the vocabulary is empty; a lower minDF or a higher maxDF keeps more terms");
    return new CountVectorizerModel(this.uid, vocabulary);
  }
}

export class CountVectorizerModel extends withParams(Model, PARAMS, {
  only: ["inputCol", "outputCol", "minTF", "binary"],
}) {
  readonly vocabulary: string[];

  /** The uid may be left out. */
  constructor(first: string | string[], second?: string[]) {
    super(typeof first === "string" ? first : randomUID("cntVecModel"));
    this.vocabulary = second ?? (first as string[]);
    if (!second) this.set(this.vocabSize, first.length);
  }

  override $outputs(schema: StructType): Output[] {
    requireWords(schema, this.getInputCol());
    const indices = new Map(this.vocabulary.map((term, index) => [term, index]));
    const [size, minTF, binary] = [this.vocabulary.length, this.getMinTF(), this.getBinary()];
    const write = (terms: string[], rows: VectorColumnBuilder): void => {
      const known = new Int32Array(terms.map((term) => indices.get(term) ?? -1).filter((index) => index >= 0));
      addFrequencies(rows, known, binary, countOrShare(minTF, terms.length));
      rows.endRow(size, true);
    };
    const field = vectorField(this.getOutputCol(), new Array<Attribute>(size).fill({ type: "numeric" }));
    return [vectorsFromLists(field, this.getInputCol(), write)];
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, { vocabulary: this.vocabulary });
  }

  static $load(saved: SavedStage): CountVectorizerModel {
    return new CountVectorizerModel(saved.uid, saved.row(DATA).vocabulary as string[]);
  }

  override toString(): string {
    return `CountVectorizerModel: uid=${this.uid}, vocabularySize=${this.vocabulary.length}`;
  }
}

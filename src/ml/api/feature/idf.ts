/** Weighs terms down by the number of documents that they are in. */

import { IllegalStateException } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { type DocumentFrequencies, documentFrequencies, weighTerms } from "../../algorithms/text/frequencies.ts";
import { vectorField } from "../attribute/metadata.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { appendFields, requireVector } from "../data/schema.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { inputCol, outputCol } from "../param/shared/specs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  inputCol,
  outputCol,
  minDocFreq: param("Int", "A term in fewer documents weighs nothing.", { default: 0, rule: atLeast(0) }),
};

/** Spark 2 saved only the weights. */
const DATA = {
  idf: stored.vector,
  docFreq: stored.optional(stored.list(stored.long)),
  numDocs: stored.optional(stored.long),
};

export class IDF extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("idf")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    requireVector(schema, this.getInputCol());
    return appendFields(schema, [vectorField(this.getOutputCol())]);
  }

  $fit(dataset: Dataset): IDFModel {
    const table = new Table(dataset, [this.getInputCol()]);
    if (table.shape.numRows === 0) throw new IllegalStateException("IDF cannot be fitted: the dataset is empty.");
    const { blocks, numFeatures } = table.vectors(this.getInputCol());
    return new IDFModel(this.uid, documentFrequencies(blocks, numFeatures, this.getMinDocFreq()));
  }
}

export class IDFModel extends withParams(Model, PARAMS, { only: ["inputCol", "outputCol"] }) {
  readonly idf: Vector;
  readonly docFreq: BigInt64Array;
  readonly numDocs: bigint;

  constructor(uid: string, { idf, docFreq, numDocs }: DocumentFrequencies) {
    super(uid);
    this.idf = new DenseVector(idf);
    this.docFreq = docFreq;
    this.numDocs = numDocs;
  }

  override $outputs(schema: StructType): Output[] {
    requireVector(schema, this.getInputCol());
    const field = vectorField(this.getOutputCol(), this.idf.size());
    return [fromVectors(field, this.getInputCol(), (rows) => weighTerms(rows, this.idf.values))];
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, { idf: this.idf, docFreq: [...this.docFreq], numDocs: this.numDocs });
  }

  static $load(saved: SavedStage): IDFModel {
    const { idf, docFreq, numDocs } = saved.row(DATA);
    const counts = docFreq ? BigInt64Array.from(docFreq) : new BigInt64Array(idf.size());
    return new IDFModel(saved.uid, { idf: idf.toArray(), docFreq: counts, numDocs: numDocs ?? 0n });
  }

  override toString(): string {
    return `IDFModel: uid=${this.uid}, numDocs=${this.numDocs}, numFeatures=${this.idf.size()}`;
  }
}

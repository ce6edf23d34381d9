/** The two models of mllib's latent Dirichlet allocation. */

import { join } from "../../../platform/paths.ts";
import type { RDD } from "../../../rdd/core/rdd.ts";
import { writeNewFolder } from "../../../rdd/operations/storage.ts";
import { Tuple2, Tuple3 } from "../../../scala/core/tuples.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { once } from "../../../scala/runtime/user-classes.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { toShares } from "../../algorithms/lda/dirichlet.ts";
import { type CountedTopics, logPrior, modes, trainingLogLikelihood, usedTerms } from "../../algorithms/lda/em.ts";
import { type Document, documentsOf, Inference, type Topics } from "../../algorithms/lda/inference.ts";
import { argmax, sumOf } from "../../algorithms/linalg/arrays.ts";
import { rddOf, tally } from "../../algorithms/ordering/key-counts.ts";
import { GAMMA_SHAPE } from "../../algorithms/random/gamma.ts";
import { loadCounted, saveCounted } from "../../api/clustering/distributed-lda-format.ts";
import { columnOfVector } from "../../api/data/vector-columns.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { readRows, writeRows } from "../../api/util/model-files.ts";
import { DenseMatrix, type Matrix } from "../linalg/matrices.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { countIn, doubleNote, loadModel, openModel, saveModel } from "../model-files.ts";

export type Numbered = Tuple2<bigint, Vector>;

const LOCAL = {
  name: "clustering.LocalLDAModel",
  versions: ["1.0"],
  columns: { topic: stored.oldVector, index: stored.int },
};
const DISTRIBUTED = { name: "clustering.DistributedLDAModel", versions: ["1.0"] };

export const documentOf = ({ _1: id, _2: counts }: Numbered, vocabSize: number): Document => ({
  ...documentsOf(columnOfVector(counts), 0, vocabSize)[0],
  id,
});

/** Of the places `among`, the `count` with the largest shares, and those shares. */
function largest(
  shares: Float64Array,
  count: number,
  among: Iterable<number> = shares.keys(),
): [Int32Array, Float64Array] {
  const places = [...among].sort((a, b) => shares[b] - shares[a]).slice(0, Math.max(count, 0));
  return [Int32Array.from(places), Float64Array.from(places, (place) => shares[place])];
}

export abstract class LDAModel<T extends Topics = Topics> {
  constructor(protected readonly fit: T) {}

  abstract save(context: unknown, path: string): void;

  k(): number {
    return this.fit.alpha.length;
  }

  vocabSize(): number {
    return this.fit.vocabSize;
  }

  docConcentration(): Vector {
    return new DenseVector(this.fit.alpha.slice());
  }

  topicConcentration(): number {
    return this.fit.eta;
  }

  topicsMatrix(): Matrix {
    return new DenseMatrix(this.vocabSize(), this.k(), this.fit.weights.slice());
  }

  protected eachTopic(): Float64Array[] {
    const { weights, vocabSize, alpha } = this.fit;
    return Array.from(alpha, (_, j) => weights.subarray(j * vocabSize, (j + 1) * vocabSize));
  }

  /** The terms that a description may list, if not all. */
  protected listedTerms(): number[] | undefined {
    return undefined;
  }

  describeTopics(maxTerms = this.vocabSize()): Tuple2[] {
    const terms = this.listedTerms();
    return this.eachTopic().map((weights) => new Tuple2(...largest(toShares(weights), maxTerms, terms)));
  }
}

export class LocalLDAModel extends LDAModel {
  private seed = defaultSeed();
  private readonly inference = once(() => new Inference(this.fit));

  static load(_: unknown, path: string): LocalLDAModel {
    return loadModel(path, LOCAL, (rows, notes) => {
      const { docConcentration: alpha, topicConcentration: eta } = notes;
      requireIntact(Array.isArray(alpha) && typeof eta === "number", "its metadata lacks a concentration");
      const vocabSize = countIn(notes, "vocabSize");
      const fits = rows.length === alpha.length && rows.every(({ topic }) => topic.size() === vocabSize);
      requireIntact(fits, "its topics have the wrong shape");
      const weights = Float64Array.from(
        rows.sort((a, b) => a.index - b.index).flatMap(({ topic }) => [...topic.toArray()]),
      );
      return new LocalLDAModel({ vocabSize, alpha: Float64Array.from(alpha), eta, weights });
    });
  }

  save(_: unknown, path: string): void {
    const notes = {
      k: this.k(),
      vocabSize: this.vocabSize(),
      docConcentration: Array.from(this.fit.alpha, doubleNote),
      topicConcentration: doubleNote(this.fit.eta),
      gammaShape: doubleNote(GAMMA_SHAPE),
    };
    saveModel(
      path,
      LOCAL,
      notes,
      this.eachTopic().map((weights, index) => ({ topic: new DenseVector(weights), index })),
    );
  }

  setSeed(seed: bigint): this {
    this.seed = seed;
    return this;
  }

  getSeed(): bigint {
    return this.seed;
  }

  private read(documents: RDD<Numbered>): Document[] {
    return Array.from(documents.$elements(), (document) => documentOf(document, this.vocabSize()));
  }

  logLikelihood(documents: RDD<Numbered>): number {
    return this.inference().bound(this.read(documents), this.seed);
  }

  logPerplexity(documents: RDD<Numbered>): number {
    const all = this.read(documents);
    return -this.inference().bound(all, this.seed) / all.reduce((sum, { counts }) => sum + sumOf(counts), 0);
  }

  topicDistribution(counts: Vector, seed = this.seed): Vector {
    return new DenseVector(this.inference().distributions(columnOfVector(counts), seed));
  }

  topicDistributions(documents: RDD<Numbered>): RDD<Numbered> {
    const { seed } = this;
    return documents.map(({ _1: id, _2: counts }) => new Tuple2(id, this.topicDistribution(counts, seed + id)));
  }
}

export class DistributedLDAModel extends LDAModel<CountedTopics> {
  /** The places of the documents in the fit, as a shuffle of all the vertices of Spark's graph leaves them. */
  private readonly order: () => number[][];

  constructor(fit: CountedTopics, partitions: readonly (readonly Document[])[]) {
    super(fit);
    this.order = once(() => {
      const places = new Map(fit.documents.map(({ id }, place) => [id, place]));
      const vertices = ({ id, terms }: Document): bigint[] => Array.from(terms).flatMap((term) => [id, BigInt(~term)]);
      return tally(partitions.map((part) => part.map(vertices))).map((own) =>
        own.flatMap(([id]) => places.get(id) ?? []),
      );
    });
  }

  static load(_: unknown, path: string): DistributedLDAModel {
    return openModel(path, DISTRIBUTED, (folder) => {
      const fit = loadCounted({ folder, rows: (columns, table = "") => readRows(join(folder, table), columns) }, ".");
      return new DistributedLDAModel(fit, [fit.documents]);
    });
  }

  save(_: unknown, path: string): void {
    writeNewFolder(path, (folder) =>
      saveCounted(
        { folder, rows: (columns, rows, table = "") => writeRows(join(folder, table), columns, rows) },
        this.fit,
        ".",
      ),
    );
  }

  protected override listedTerms(): number[] {
    return [...usedTerms(this.fit)].sort((a, b) => a - b);
  }

  toLocal(): LocalLDAModel {
    return new LocalLDAModel(this.fit);
  }

  logLikelihood(): number {
    return trainingLogLikelihood(this.fit);
  }

  logPrior(): number {
    return logPrior(this.fit);
  }

  private eachDocument<T>(result: (document: Document, shares: Float64Array, place: number) => T): RDD<T> {
    const { documents, topicCounts } = this.fit;
    return rddOf(this.order()).map((place) => result(documents[place], toShares(topicCounts[place]), place));
  }

  topicDistributions(): RDD<Numbered> {
    return this.eachDocument(({ id }, shares) => new Tuple2(id, new DenseVector(shares)));
  }

  topTopicsPerDocument(count: number): RDD<Tuple3> {
    requireThat(
      count >= 0 && count <= this.k(),
      `k must be from 0 to ${this.k()}, the number of topics, not ${count}.`,
    );
    return this.eachDocument(({ id }, shares) => new Tuple3(id, ...largest(shares, count)));
  }

  topDocumentsPerTopic(count: number): Tuple2[] {
    const { documents, topicCounts, alpha } = this.fit;
    const all = topicCounts.map((counts) => toShares(counts));
    return Array.from(alpha, (_, j) => {
      const [places, shares] = largest(
        Float64Array.from(all, (own) => own[j]),
        count,
      );
      return new Tuple2(
        BigInt64Array.from([...places], (place) => documents[place].id),
        shares,
      );
    });
  }

  topicAssignments(): RDD<Tuple3> {
    const { ofTerms, ofTopics } = modes(this.fit);
    const likeliest = (place: number, term: number): number =>
      argmax(
        ofTopics[place].map((share, j) => share * ofTerms[j * this.vocabSize() + term]),
        0,
        this.k(),
      );
    return this.eachDocument(({ id, terms }, _, place) => {
      const sorted = terms.toSorted();
      return new Tuple3(
        id,
        sorted,
        sorted.map((term) => likeliest(place, term)),
      );
    });
  }
}

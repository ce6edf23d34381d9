/** mllib's TF-IDF: terms counted in hashed buckets, and weighted by their rarity. */

import { encode } from "../../../platform/bytes.ts";
import type { RDD } from "../../../rdd/core/rdd.ts";
import { Box } from "../../../scala/runtime/boxes.ts";
import { classNameOf } from "../../../scala/runtime/classes.ts";
import { hash } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { hashBytes } from "../../../sql/columns/row-hash.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { sparseFromEntries } from "../../api/linalg/vectors.ts";
import { commonSize, partitionsOf } from "../data/partitions.ts";
import { DenseVector, fromML, type Vector } from "../linalg/vectors.ts";
import { mapActive, requireSize, VectorTransformer } from "./vector-transformers.ts";

const SEED = 42;

/** Murmur3 reads a term as the bytes of its text or its number. */
function bytesOf(term: unknown): Uint8Array {
  if (typeof term === "string") return encode(term);
  const value = term instanceof Box ? term.value : Number(term);
  const name = classNameOf(term);
  if (typeof term === "bigint") return new Uint8Array(BigInt64Array.of(term).buffer);
  if (name === "java.lang.Double") return new Uint8Array(Float64Array.of(value).buffer);
  if (name === "java.lang.Float") return new Uint8Array(Float32Array.of(value).buffer);
  if (/^java\.lang\.(Integer|Short|Byte|Boolean)$/.test(name)) return new Uint8Array(Int32Array.of(value).buffer);
  throw new SparkException(`HashingTF with murmur3 cannot hash a ${name}.`);
}

export class HashingTF {
  private isBinary = false;
  private isNative = false;

  constructor(readonly numFeatures = 2 ** 20) {
    requireThat(numFeatures > 0, `numFeatures must be positive, not ${numFeatures}.`);
  }

  setBinary(isBinary: boolean): this {
    this.isBinary = isBinary;
    return this;
  }

  setHashAlgorithm(name: string): this {
    requireThat(name === "native" || name === "murmur3", `The hash algorithm must be murmur3 or native, not ${name}.`);
    this.isNative = name === "native";
    return this;
  }

  indexOf(term: unknown): number {
    const code = this.isNative ? hash(term) : term === null ? SEED : hashBytes(bytesOf(term), SEED);
    return ((code % this.numFeatures) + this.numFeatures) % this.numFeatures;
  }

  transform(document: Iterable<unknown>): Vector {
    const counts = new Map<number, number>();
    for (const term of document) {
      const index = this.indexOf(term);
      counts.set(index, this.isBinary ? 1 : (counts.get(index) ?? 0) + 1);
    }
    return fromML(sparseFromEntries(this.numFeatures, counts));
  }

  transformAll(documents: RDD<Iterable<unknown>>): RDD<Vector> {
    return documents.map((document) => this.transform(document));
  }
}

export class IDF {
  constructor(readonly minDocFreq = 0) {}

  fit(vectors: RDD<Vector>): IDFModel {
    const partitions = partitionsOf(vectors);
    const counts = new Float64Array(commonSize(partitions));
    const documents = partitions.flat();
    for (const document of documents)
      document.$eachActive((index, value) => {
        if (value > 0) counts[index]++;
      });
    const kept = counts.map((count) => (count >= this.minDocFreq ? count : 0));
    const weights = counts.map((count) =>
      count >= this.minDocFreq ? Math.log((documents.length + 1) / (count + 1)) : 0,
    );
    return new IDFModel(new DenseVector(weights), kept, BigInt(documents.length));
  }
}

export class IDFModel extends VectorTransformer {
  constructor(
    readonly idf: Vector,
    private readonly counts: Float64Array,
    readonly numDocs: bigint,
  ) {
    super();
  }

  get docFreq(): BigInt64Array {
    return BigInt64Array.from(this.counts, (count) => BigInt(count));
  }

  transform(vector: Vector): Vector {
    requireSize(vector, this.idf.size());
    return mapActive(vector, (value, index) => value * this.idf.values[index]);
  }
}

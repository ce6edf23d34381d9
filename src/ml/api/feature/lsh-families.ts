/** The hash functions for Euclidean distance and for Jaccard distance. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { DenseMatrix, type Matrix } from "../linalg/matrices.ts";
import { DenseVector, type Vector, Vectors } from "../linalg/vectors.ts";
import { seed } from "../param/shared/specs.ts";
import { above, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { LSH, LSHModel } from "./lsh.ts";

const bucketLength = param("Double", "The width of a bucket; wider ones miss fewer neighbours.", { rule: above(0) });
const DIRECTIONS = { randUnitVectors: stored.matrix };

export class BucketedRandomProjectionLSH extends withParams(LSH, { bucketLength, seed }) {
  constructor(uid = randomUID("brp-lsh")) {
    super(uid);
  }

  $draw(size: number): BucketedRandomProjectionLSHModel {
    const random = new JavaRandom(this.getSeed());
    const tables = this.getNumHashTables();
    const values = Float64Array.from({ length: tables * size }, () => random.nextGaussian());
    for (let table = 0; table < tables; table++) {
      const direction = values.subarray(table * size, (table + 1) * size);
      const scale = 1 / Vectors.norm(new DenseVector(direction), 2);
      for (let i = 0; i < size; i++) direction[i] *= scale;
    }
    return new BucketedRandomProjectionLSHModel(this.uid, new DenseMatrix(tables, size, values, true));
  }
}

export class BucketedRandomProjectionLSHModel extends withParams(LSHModel, { bucketLength }, { only: [] }) {
  constructor(
    uid: string,
    private readonly directions: Matrix,
  ) {
    super(uid);
  }

  $hasher(): (vector: Vector) => number[] {
    const [directions, size] = [this.directions.transpose().$columns(), this.directions.numCols()];
    const scale = 1 / this.getBucketLength();
    return (vector) => {
      requireThat(vector.size() === size, () => `The model hashes vectors of size ${size}, not ${vector.size()}.`);
      return directions.map((direction) => Math.floor(vector.dot(direction) * scale));
    };
  }

  $distance(a: Vector, b: Vector): number {
    return Math.sqrt(Vectors.sqdist(a, b));
  }

  override $save(saving: StageWriter): void {
    saving.row(DIRECTIONS, { randUnitVectors: this.directions });
  }

  static $load(saved: SavedStage): BucketedRandomProjectionLSHModel {
    return new BucketedRandomProjectionLSHModel(saved.uid, saved.row(DIRECTIONS).randUnitVectors);
  }

  override toString(): string {
    return this.$describe("BucketedRandomProjectionLSHModel", ["numHashTables"]);
  }
}

const PRIME = 2038074743;
const COEFFICIENTS = { randCoefficients: stored.ints };

export class MinHashLSH extends withParams(LSH, { seed }) {
  constructor(uid = randomUID("mh-lsh")) {
    super(uid);
  }

  $draw(size: number): MinHashLSHModel {
    requireThat(size <= PRIME, `The vectors may have at most ${PRIME} entries, not ${size}.`);
    const random = new JavaRandom(this.getSeed());
    const length = 2 * this.getNumHashTables();
    const coefficients = Int32Array.from({ length }, (_, i) => random.nextInt(PRIME - 1) + (i % 2 === 0 ? 1 : 0));
    return new MinHashLSHModel(this.uid, coefficients);
  }
}

/** The set that a vector stands for. */
function membersOf(vector: Vector): number[] {
  const members: number[] = [];
  vector.$eachActive((index, value) => value !== 0 && members.push(index));
  return members;
}

/** `(x * slope + offset) % PRIME`, in two halves so that a double holds every step exactly. */
const permuted = (x: number, slope: number, offset: number): number =>
  ((((x >>> 16) * slope) % PRIME) * 0x10000 + (x & 0xffff) * slope + offset) % PRIME;

export class MinHashLSHModel extends LSHModel {
  /** `coefficients` holds a slope and an offset for each table. */
  constructor(
    uid: string,
    private readonly coefficients: Int32Array,
  ) {
    super(uid);
  }

  $hasher(): (vector: Vector) => number[] {
    const { coefficients } = this;
    return (vector) => {
      const members = membersOf(vector);
      requireThat(members.length > 0, "MinHash needs at least one entry that is not zero in each vector.");
      return Array.from({ length: coefficients.length / 2 }, (_, table) => {
        const [slope, offset] = [coefficients[2 * table], coefficients[2 * table + 1]];
        return members.reduce((least, member) => Math.min(least, permuted(member + 1, slope, offset)), PRIME);
      });
    };
  }

  $distance(a: Vector, b: Vector): number {
    const [left, right] = [membersOf(a), membersOf(b)];
    const union = new Set([...left, ...right]).size;
    requireThat(union > 0, "Two vectors of zeros have no Jaccard distance.");
    return 1 - (left.length + right.length - union) / union;
  }

  override $save(saving: StageWriter): void {
    saving.row(COEFFICIENTS, { randCoefficients: this.coefficients });
  }

  static $load(saved: SavedStage): MinHashLSHModel {
    const { randCoefficients } = saved.row(COEFFICIENTS);
    requireIntact(randCoefficients.length % 2 === 0, "its coefficients are not in pairs");
    return new MinHashLSHModel(saved.uid, randCoefficients);
  }

  override toString(): string {
    return this.$describe("MinHashLSHModel", ["numHashTables"]);
  }
}

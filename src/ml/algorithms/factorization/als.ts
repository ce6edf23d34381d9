/** Alternating least squares over ratings, explicit or implicit (Hu, Koren and Volinsky, 2008). */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { bucketRows } from "../../../sql/columns/row-hash.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { cholesky, columnStart, diagonalAt, solveFactored } from "../linalg/symmetric.ts";
import { Factors } from "./factors.ts";
import { solveNonnegative } from "./nonnegative-least-squares.ts";

export interface Ratings {
  readonly users: Int32Array;
  readonly items: Int32Array;
  readonly values: Float32Array;
}

export interface AlsSettings {
  readonly rank: number;
  readonly maxIter: number;
  readonly regParam: number;
  readonly implicit: boolean;
  readonly alpha: number;
  readonly nonnegative: boolean;
  readonly numUserBlocks: number;
  readonly numItemBlocks: number;
  readonly seed: bigint;
}

/** Users or items: their factors, each rating's place among them, and the ratings grouped by that place. */
interface Side {
  readonly factors: Factors;
  readonly places: Int32Array;
  readonly rows: Int32Array;
  readonly starts: Int32Array;
}

/** Scala's `byteswap64`. */
function scrambled(seed: bigint): bigint {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigInt64(0, seed * 0x9e3775cd9e3775cdn);
  return BigInt.asIntN(64, bytes.getBigInt64(0, true) * 0x9e3775cd9e3775cdn);
}

/** In single precision, with four running sums, as the JVM's BLAS has it. */
function floatNorm(factor: Float32Array): number {
  const whole = factor.length & ~3;
  const lanes = new Float32Array(4);
  for (let i = 0; i < whole; i++) lanes[i & 3] += factor[i] * factor[i];
  let sum = lanes.reduce((total, lane) => Math.fround(total + lane));
  for (let i = whole; i < factor.length; i++) sum = Math.fround(sum + factor[i] * factor[i]);
  return Math.fround(Math.sqrt(sum));
}

/** Factors start as random unit vectors, from one stream for each block of ids. */
function sideOf(ids: Int32Array, numBlocks: number, rank: number, seed: bigint): Side {
  const sorted = Int32Array.from(new Set(ids)).sort();
  const blocks = bucketRows(
    sorted.map((id) => ((id % numBlocks) + numBlocks) % numBlocks),
    numBlocks,
  );
  const factors = new Factors(
    blocks.rows.map((row) => sorted[row]),
    rank,
    [...blocks.starts.subarray(1)],
  );
  for (const [block, places] of factors.blocks().entries()) {
    const random = new XORShiftRandom(scrambled(seed ^ BigInt(block)));
    for (const factor of places.map((place) => factors.at(place))) {
      for (let i = 0; i < rank; i++) factor[i] = random.nextGaussian();
      const scale = Math.fround(1 / floatNorm(factor));
      for (let i = 0; i < rank; i++) factor[i] *= scale;
    }
  }
  const places = ids.map((id) => factors.places.get(id) as number);
  return { factors, places, ...bucketRows(places, sorted.length) };
}

function addOuter(packed: Float64Array, values: Float32Array, at: number, rank: number, weight: number): void {
  for (let col = 0, to = 0; col < rank; col++) {
    const scaled = weight * values[at + col];
    for (let i = 0; i <= col; i++) packed[to++] += values[at + i] * scaled;
  }
}

function solveExactly(packed: Float64Array, right: Float64Array): Float64Array {
  const factor = cholesky(packed, right.length);
  if (factor) return solveFactored(factor, right);
  throw new SparkException("The ratings do not determine the factors: their equations are singular.").$withHint(
    "Raise regParam, or lower rank.",
  );
}

/** Replaces the factors of one side by the best for the other side's. */
function refit(side: Side, fixed: Side, ratings: Float32Array, settings: AlsSettings): void {
  const { rank, implicit, alpha } = settings;
  const known = fixed.factors.values;
  const common = new Float64Array(columnStart(rank));
  if (implicit) for (let at = 0; at < known.length; at += rank) addOuter(common, known, at, rank, 1);
  const [packed, right] = [common.slice(), new Float64Array(rank)];
  const solve = settings.nonnegative ? solveNonnegative : solveExactly;
  for (let place = 0; place < side.factors.ids.length; place++) {
    packed.set(common);
    right.fill(0);
    let counted = 0;
    for (let k = side.starts[place]; k < side.starts[place + 1]; k++) {
      const rating = ratings[side.rows[k]];
      const at = fixed.places[side.rows[k]] * rank;
      const weight = implicit ? alpha * Math.abs(rating) : 1;
      addOuter(packed, known, at, rank, weight);
      if (implicit && rating <= 0) continue;
      const target = implicit ? 1 + weight : rating;
      for (let i = 0; i < rank; i++) right[i] += target * known[at + i];
      counted++;
    }
    for (let i = 0; i < rank; i++) packed[diagonalAt(i)] += counted * settings.regParam;
    side.factors.values.set(solve(packed, right), place * rank);
  }
}

export function fitAls(ratings: Ratings, settings: AlsSettings): { users: Factors; items: Factors } {
  requireThat(ratings.values.length > 0, "There are no ratings to learn from: the dataset is empty.");
  const seeds = new XORShiftRandom(settings.seed);
  const users = sideOf(ratings.users, settings.numUserBlocks, settings.rank, seeds.nextLong());
  const items = sideOf(ratings.items, settings.numItemBlocks, settings.rank, seeds.nextLong());
  for (let round = 0; round < settings.maxIter; round++) {
    reportIteration(round, settings.maxIter);
    refit(items, users, ratings.values, settings);
    refit(users, items, ratings.values, settings);
  }
  return { users: users.factors, items: items.factors };
}

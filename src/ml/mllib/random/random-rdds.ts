/** RDDs of random values. Each partition draws from its own copy of a generator. */

import type { SparkContext } from "../../../rdd/context/spark-context.ts";
import { type Part, RDD } from "../../../rdd/core/rdd.ts";
import { unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { DenseVector } from "../linalg/vectors.ts";
import {
  ExponentialGenerator,
  GammaGenerator,
  type RandomDataGenerator as Generator,
  LogNormalGenerator,
  PoissonGenerator,
  StandardNormalGenerator,
  UniformGenerator,
} from "./generators.ts";

type OfValues = [size: bigint, numPartitions?: number, seed?: bigint];
type OfVectors = [numRows: bigint, numCols: number, numPartitions?: number, seed?: bigint];

function partsOf<T>(
  sc: SparkContext,
  generator: Generator,
  [size, wanted = 0, seed = defaultSeed()]: OfValues,
  draw: (own: Generator) => T,
): Part<T>[] {
  const count = wanted > 0 ? wanted : sc.defaultMinPartitions();
  requireThat(size > 0n, `The size must be positive, not ${size}.`);
  requireThat(Number(size) / count < 2 ** 31, `${size} elements need more than ${count} partitions.`);
  const seeds = new JavaRandom(seed);
  const startOf = (index: number): bigint => (BigInt(index) * size) / BigInt(count);
  return Array.from({ length: count }, (_, index) => {
    const [length, ownSeed] = [Number(startOf(index + 1) - startOf(index)), seeds.nextLong()];
    return function* () {
      const own = generator.copy();
      own.setSeed(ownSeed);
      for (let i = 0; i < length; i++) yield draw(own);
    };
  });
}

function values(sc: SparkContext, generator: Generator, shape: OfValues, type = new RuntimeType("scala.Double")): RDD {
  const parts = partsOf(sc, generator, shape, (own) => own.nextValue());
  return new RDD("RandomRDD", "RDD", () => parts, type);
}

function vectors(sc: SparkContext, generator: Generator, [numRows, numCols, ...rest]: OfVectors): RDD {
  requireThat(numCols > 0, `numCols must be positive, not ${numCols}.`);
  const draw = (own: Generator): DenseVector =>
    new DenseVector(new Float64Array(numCols).map(() => unbox(own.nextValue())));
  const parts = partsOf(sc, generator, [numRows, ...rest], draw);
  return new RDD("RandomVectorRDD", "RDD", () => parts);
}

export const RandomRDDs = {
  uniformRDD: (sc: SparkContext, ...size: OfValues): RDD => values(sc, new UniformGenerator(), size),
  normalRDD: (sc: SparkContext, ...size: OfValues): RDD => values(sc, new StandardNormalGenerator(), size),
  poissonRDD: (sc: SparkContext, mean: number, ...size: OfValues): RDD => values(sc, new PoissonGenerator(mean), size),
  exponentialRDD: (sc: SparkContext, mean: number, ...size: OfValues): RDD =>
    values(sc, new ExponentialGenerator(mean), size),
  gammaRDD: (sc: SparkContext, shape: number, scale: number, ...size: OfValues): RDD =>
    values(sc, new GammaGenerator(shape, scale), size),
  logNormalRDD: (sc: SparkContext, mean: number, std: number, ...size: OfValues): RDD =>
    values(sc, new LogNormalGenerator(mean, std), size),
  randomRDD: (
    sc: SparkContext,
    generator: Generator,
    size: bigint,
    count: number | undefined,
    seed: bigint | undefined,
    type: RuntimeType,
  ): RDD => values(sc, generator, [size, count, seed], type),

  uniformVectorRDD: (sc: SparkContext, ...size: OfVectors): RDD => vectors(sc, new UniformGenerator(), size),
  normalVectorRDD: (sc: SparkContext, ...size: OfVectors): RDD => vectors(sc, new StandardNormalGenerator(), size),
  poissonVectorRDD: (sc: SparkContext, mean: number, ...size: OfVectors): RDD =>
    vectors(sc, new PoissonGenerator(mean), size),
  exponentialVectorRDD: (sc: SparkContext, mean: number, ...size: OfVectors): RDD =>
    vectors(sc, new ExponentialGenerator(mean), size),
  gammaVectorRDD: (sc: SparkContext, shape: number, scale: number, ...size: OfVectors): RDD =>
    vectors(sc, new GammaGenerator(shape, scale), size),
  logNormalVectorRDD: (sc: SparkContext, mean: number, std: number, ...size: OfVectors): RDD =>
    vectors(sc, new LogNormalGenerator(mean, std), size),
  randomVectorRDD: (sc: SparkContext, generator: Generator, ...size: OfVectors): RDD => vectors(sc, generator, size),
};

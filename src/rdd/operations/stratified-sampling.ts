/** Samples of a pair RDD in which each key has its own fraction, with Spark's draws. */
import { HashMap } from "../../scala/collection/mutable/maps-and-sets.ts";
import type { Tuple2 } from "../../scala/core/tuples.ts";
import { unbox } from "../../scala/runtime/boxes.ts";
import { notSupported, requireThat } from "../../scala/runtime/exceptions.ts";
import { PoissonSampler } from "../../sql/random/poisson.ts";
import { defaultSeed, XORShiftRandom } from "../../sql/random/xorshift.ts";
import { flattened } from "../core/rdd.ts";
import type { Pairs } from "../shuffle/shuffle.ts";
import type { PairRDDFunctions } from "./pairs.ts";
import { MAX_MEAN_COPIES, poissonMargin } from "./sampling.ts";

/** A partition's draws. Every mean has a generator of its own, and all start from one seed. */
class Draws {
  private readonly random: XORShiftRandom;
  private readonly counters = new Map<number, PoissonSampler>();

  constructor(private readonly seed: bigint) {
    this.random = new XORShiftRandom(seed);
  }

  uniform(): number {
    return this.random.nextDouble();
  }

  count(mean: number): number {
    if (mean >= MAX_MEAN_COPIES) throw notSupported(`A sampling fraction of ${MAX_MEAN_COPIES} or more`);
    const counter = this.counters.get(mean) ?? new PoissonSampler(mean, this.seed);
    this.counters.set(mean, counter);
    return counter.next();
  }
}

interface Fractions extends Iterable<Tuple2> {
  apply(key: unknown): unknown;
}

function fractionReader(fractions: Fractions): (key: unknown) => number {
  requireThat(
    [...fractions].every((pair) => (unbox(pair._2) as number) >= 0),
    "Give each key a fraction of 0 or more.",
  );
  return (key) => unbox(fractions.apply(key)) as number;
}

function drawn(rdd: Pairs, name: string, seed: bigint, copies: (key: unknown, draws: Draws) => number): Pairs {
  const inPartition = (pairs: Iterable<Tuple2>, index: number): Iterable<Tuple2> => {
    const draws = new Draws(seed + BigInt(index));
    return flattened(pairs, (pair) => new Array<Tuple2>(copies(pair._1, draws)).fill(pair));
  };
  return rdd.$transform(name, inPartition, rdd.$type, true);
}

/** Gives each candidate copy of an element a rank; a sample of exact size keeps those that rank lowest. */
type Ranker = (draws: Draws) => number[];

/** The copies that are all but sure to be needed rank below every draw. */
function rankerWithReplacement(size: number, wanted: number): Ranker {
  const least = Math.max(wanted - poissonMargin(wanted), 1e-15);
  const most = Math.max(wanted + poissonMargin(wanted), 1e-10);
  return (draws) => [
    ...new Array<number>(draws.count(least / size)).fill(-1),
    ...Array.from({ length: draws.count((most - least) / size) }, () => draws.uniform()),
  ];
}

export const strata = {
  sampleByKey({ rdd }: PairRDDFunctions, withReplacement: boolean, fractions: Fractions, seed = defaultSeed()): Pairs {
    const fractionOf = fractionReader(fractions);
    return drawn(rdd, "sampleByKey", seed, (key, draws) =>
      withReplacement ? draws.count(fractionOf(key)) : Number(draws.uniform() < fractionOf(key)),
    );
  },

  sampleByKeyExact(
    pairs: PairRDDFunctions,
    withReplacement: boolean,
    fractions: Fractions,
    seed = defaultSeed(),
  ): Pairs {
    const fractionOf = fractionReader(fractions);
    const byKey = new HashMap<unknown, { wanted: number; rank: Ranker; ranks: number[] }>();
    for (const { _1: key, _2: size } of pairs.countByKey()) {
      const wanted = Math.ceil(Number(size) * fractionOf(key));
      const rank: Ranker = withReplacement ? rankerWithReplacement(Number(size), wanted) : (draws) => [draws.uniform()];
      byKey.update(key, { wanted, rank, ranks: [] });
    }
    for (const [index, part] of pairs.rdd.$parts().entries()) {
      const draws = new Draws(seed + BigInt(index));
      for (const pair of part()) {
        const { rank, ranks } = byKey.apply(pair._1);
        ranks.push(...rank(draws));
      }
    }
    for (const { _2: stratum } of byKey) stratum.ranks.sort((a, b) => a - b);
    return drawn(pairs.rdd, "sampleByKeyExact", seed, (key, draws) => {
      const { wanted, rank, ranks } = byKey.apply(key);
      return rank(draws).filter((value) => value < Math.max(ranks[wanted] ?? 1, 0)).length;
    });
  },
};

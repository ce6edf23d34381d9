/** Random samples and splits of an RDD, with Spark's draws. */

import type { ScalaArray } from "../../scala/runtime/arrays.ts";
import { notSupported, requireThat } from "../../scala/runtime/exceptions.ts";
import { JavaRandom } from "../../scala/util/java-random.ts";
import { PoissonSampler } from "../../sql/random/poisson.ts";
import { defaultSeed, XORShiftRandom } from "../../sql/random/xorshift.ts";
import { filtered, flattened, lengthOf, RDD } from "../core/rdd.ts";

/** Up to this fraction, one draw gives the gap to the next kept element. */
const MOST_FOR_GAPS = 0.4;
const LEAST_DRAW = 5e-11;
export const MAX_MEAN_COPIES = 40;

/** How many copies of the next element are kept. */
type Sampler = () => number;

function gapSampler(random: XORShiftRandom, logOfMiss: number, copies: Sampler): Sampler {
  const nextGap = (): number => Math.trunc(Math.log(Math.max(random.nextDouble(), LEAST_DRAW)) / logOfMiss);
  let gap = nextGap();
  return () => {
    if (gap-- > 0) return 0;
    const count = copies();
    gap = nextGap();
    return count;
  };
}

export function samplerOf(withReplacement: boolean, fraction: number, seed: bigint): Sampler {
  const random = new XORShiftRandom(seed);
  if (fraction <= 0) return () => 0;
  if (!withReplacement) {
    return fraction <= MOST_FOR_GAPS
      ? gapSampler(random, Math.log1p(-fraction), () => 1)
      : () => Number(fraction >= 1 || random.nextDouble() <= fraction);
  }
  if (fraction > MOST_FOR_GAPS) {
    const poisson = new PoissonSampler(fraction, seed);
    return () => poisson.next();
  }
  const chanceOfNone = Math.exp(-fraction);
  return gapSampler(random, -fraction, () => {
    let count = 1;
    for (
      let product = (chanceOfNone + (1 - chanceOfNone) * random.nextDouble()) * random.nextDouble();
      product > chanceOfNone;
      count++
    )
      product *= random.nextDouble();
    return count;
  });
}

export function sample<T>(rdd: RDD<T>, withReplacement: boolean, fraction: number, seed = defaultSeed()): RDD<T> {
  requireThat(
    fraction >= 0 && (withReplacement || fraction <= 1 + 1e-6),
    `Cannot sample a share of ${fraction}. Give 0 to 1, such as 0.1 for a tenth, or more with replacement.`,
  );
  if (fraction >= MAX_MEAN_COPIES) throw notSupported(`A sampling fraction of ${MAX_MEAN_COPIES} or more`);
  const parts = (): (() => Iterable<T>)[] => {
    const seeds = new JavaRandom(seed);
    return rdd.$parts().map((part) => {
      const own = seeds.nextLong();
      return () => {
        const copies = samplerOf(withReplacement, fraction, own);
        return flattened(part(), (element) => new Array<T>(copies()).fill(element));
      };
    });
  };
  return new RDD("PartitionwiseSampledRDD", "sample", parts, rdd.$type, rdd.$partitioner).$from(rdd);
}

/** How far a Poisson count of this mean all but never strays. */
export const poissonMargin = (mean: number): number => (mean < 6 ? 12 : mean < 16 ? 9 : 6) * Math.sqrt(mean);

/** A fraction that gives at least the wanted count in all but one case in ten thousand. */
export function ampleFraction(withReplacement: boolean, wanted: number, total: number): number {
  if (withReplacement) return (wanted + poissonMargin(wanted)) / total;
  const [fraction, margin] = [wanted / total, -Math.log(1e-4) / total];
  return Math.min(1, Math.max(1e-10, fraction + margin + Math.sqrt(margin * margin + 2 * margin * fraction)));
}

export function takeSample<T>(rdd: RDD<T>, withReplacement: boolean, wanted: number, seed = defaultSeed()): T[] {
  requireThat(wanted >= 0, `takeSample takes 0 or more elements, not ${wanted}.`);
  const total = wanted === 0 ? 0 : lengthOf(rdd.$elements());
  if (total === 0) return [];
  const random = new JavaRandom(seed);
  let drawn = !withReplacement && wanted >= total ? [...rdd.$elements()] : undefined;
  while (!drawn || (drawn.length < wanted && (withReplacement || wanted < total))) {
    drawn = [
      ...sample(
        rdd,
        withReplacement,
        ampleFraction(withReplacement, wanted, total),
        BigInt(random.nextInt()),
      ).$elements(),
    ];
  }
  for (let last = drawn.length - 1; last > 0; last--) {
    const other = random.nextInt(last + 1);
    [drawn[last], drawn[other]] = [drawn[other], drawn[last]];
  }
  return drawn.slice(0, wanted);
}

export const rddSampling = {
  sample,
  takeSample: (rdd: RDD, withReplacement: boolean, wanted: number, seed?: bigint): ScalaArray =>
    rdd.$array(takeSample(rdd, withReplacement, wanted, seed)),
  randomSplit(rdd: RDD, weights: Float64Array, seed = defaultSeed()): RDD[] {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    requireThat(
      weights.every((weight) => weight >= 0) && total > 0,
      "Weights must be nonnegative, and their sum positive",
    );
    let end = 0;
    return Array.from(weights, (weight) => {
      const lower = end;
      end += weight / total;
      const upper = end;
      const isWithin = (draw: number): boolean => draw >= lower && draw < upper;
      return rdd.$transform(
        "randomSplit",
        (elements, index) => {
          const random = new XORShiftRandom(seed + BigInt(index));
          return filtered(elements, () => isWithin(random.nextDouble()));
        },
        rdd.$type,
        true,
      );
    });
  },
};

/** Draws rows at random, with a generator for each partition. */
import { notSupported, requireThat } from "../../scala/runtime/exceptions.ts";
import { JavaRandom } from "../../scala/util/java-random.ts";
import { type BatchMapper, columnsOf, mapPartitions, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { PoissonSampler } from "../random/poisson.ts";
import { XORShiftRandom } from "../random/xorshift.ts";

const ROUNDING_SLACK = 1e-6;
const MAX_MEAN_COPIES = 40;

function withoutReplacement({ lower, upper, seed }: PlanOf<"sample">): BatchMapper {
  const fraction = upper - lower;
  requireThat(
    fraction >= -ROUNDING_SLACK && fraction <= 1 + ROUNDING_SLACK,
    `Cannot sample a share of ${fraction}. Give 0 to 1, such as 0.1 for a tenth, or more with replacement.`,
  );
  const start = (partition: number): XORShiftRandom => new XORShiftRandom(seed + BigInt(partition));
  return (batch, task) => {
    const random = task.state(start);
    const rows = new Int32Array(batch.length);
    let count = 0;
    for (let row = 0; row < batch.length; row++) {
      const draw = random.nextDouble();
      if (draw >= lower && draw < upper) rows[count++] = row;
    }
    return batch.keep(rows.subarray(0, count));
  };
}

function withReplacement({ lower, upper, seed }: PlanOf<"sample">): BatchMapper {
  const mean = upper - lower;
  requireThat(mean >= -ROUNDING_SLACK, `Cannot sample a share of ${mean}. Give 0 or more.`);
  if (mean >= MAX_MEAN_COPIES) throw notSupported(`A sampling fraction of ${MAX_MEAN_COPIES} or more`);
  const start = (partition: number): PoissonSampler => {
    const seeds = new JavaRandom(seed);
    for (let earlier = 0; earlier < partition; earlier++) seeds.nextLong();
    return new PoissonSampler(mean, seeds.nextLong());
  };
  return (batch, task) => {
    const sampler = task.state(start);
    const rows: number[] = [];
    for (let row = 0; row < batch.length; row++) for (let copies = sampler.next(); copies > 0; copies--) rows.push(row);
    return batch.take(new Int32Array(rows));
  };
}

export function sample(plan: PlanOf<"sample">, child: Relation): Relation {
  return mapPartitions(
    child,
    columnsOf(child),
    plan.withReplacement ? withReplacement(plan) : withoutReplacement(plan),
  );
}

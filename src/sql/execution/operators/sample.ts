/** Draws rows at random, with a generator for each partition. */

import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import type { Batch } from "../../columns/batch.ts";
import type { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import { PoissonSampler } from "../../random/poisson.ts";
import { XORShiftRandom } from "../../random/xorshift.ts";
import type { Partition } from "../context/query-context.ts";
import { mapBatches } from "./partitions.ts";

const MAX_MEAN_COPIES = 40;

type Draw = (batch: Batch, task: Task) => Batch;

function withoutReplacement({ lower, upper, seed }: PhysicalOf<"sample">): Draw {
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

function withReplacement({ lower, upper, seed }: PhysicalOf<"sample">): Draw {
  const mean = upper - lower;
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

export const samplePartitions = (node: PhysicalOf<"sample">, inputs: Partition[]): Partition[] =>
  mapBatches(inputs, node.withReplacement ? withReplacement(node) : withoutReplacement(node));

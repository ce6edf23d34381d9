/** Draws the rows that each tree learns from. Each partition has its own stream, seeded as Spark seeds it. */

import type { Kernel } from "../../../../scala/thread-pool/job.ts";
import { PoissonSampler } from "../../../../sql/random/poisson.ts";
import { XORShiftRandom } from "../../../../sql/random/xorshift.ts";
import type { TreeSettings } from "./settings.ts";

/** A node owns a range of `rows`, which stays in ascending order. */
export interface Bag {
  readonly rows: Int32Array;
  /** How often each row of the data was drawn; absent when every row in `rows` counts once. */
  readonly counts: Uint8Array | undefined;
}

interface Draw extends Pick<TreeSettings, "bootstrap" | "subsamplingRate" | "seed"> {
  readonly partitionEnds: readonly number[];
  /** By tree. */
  readonly counts: readonly Uint8Array[];
}

const RUN_ROWS = 512;

/** A task is a partition, and gives how many of its rows each tree has drawn. A row is drawn for all trees in turn. */
export const drawCounts: Kernel<Draw, Int32Array> = {
  name: "tree.drawCounts",
  run({ partitionEnds, counts, bootstrap, subsamplingRate: rate, seed }, partition) {
    const partitionSeed = BigInt.asIntN(64, seed + BigInt(partition + 1));
    const sampler = bootstrap ? new PoissonSampler(rate, partitionSeed) : new BernoulliSampler(rate, partitionSeed);
    const numTrees = counts.length;
    const sizes = new Int32Array(numTrees);
    const draws = new Uint8Array(RUN_ROWS * numTrees);
    const end = partitionEnds[partition];
    for (let from = partitionEnds[partition - 1] ?? 0; from < end; from += RUN_ROWS) {
      const to = Math.min(end, from + RUN_ROWS);
      sampler.drawInto(draws, (to - from) * numTrees);
      for (let tree = 0; tree < numTrees; tree++) sizes[tree] += deal(draws, tree, numTrees, counts[tree], from, to);
    }
    return sizes;
  },
};

function deal(draws: Uint8Array, first: number, step: number, counts: Uint8Array, from: number, to: number): number {
  let size = 0;
  for (let row = from, at = first; row < to; row++, at += step) {
    const count = draws[at];
    counts[row] = count;
    size += -count >>> 31;
  }
  return size;
}

class BernoulliSampler {
  private readonly random: XORShiftRandom;

  constructor(
    private readonly rate: number,
    seed: bigint,
  ) {
    this.random = new XORShiftRandom(seed);
  }

  drawInto(counts: Uint8Array, length: number): void {
    const { random, rate } = this;
    for (let i = 0; i < length; i++) counts[i] = +(random.nextDouble() < rate);
  }
}

/** A task is a bag, and lists the rows that its counts have drawn, or every row if it has none. */
export const listRows: Kernel<readonly Bag[], void> = {
  name: "tree.listRows",
  run(bags, tree) {
    const { rows, counts } = bags[tree];
    if (counts) listDrawn(rows, counts);
    else listAll(rows);
  },
};

function listDrawn(rows: Int32Array, counts: Uint8Array): void {
  for (let row = 0, size = 0; size < rows.length; row++) {
    rows[size] = row;
    size += -counts[row] >>> 31;
  }
}

function listAll(rows: Int32Array): void {
  for (let row = 0; row < rows.length; row++) rows[row] = row;
}

/** The learner's random draws. Each partition has its own stream, seeded as Spark seeds it. */
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { PoissonSampler } from "../../../sql/poisson.ts";
import { XORShiftRandom } from "../../../sql/random.ts";
import type { Bag } from "./histogram.ts";
import type { TreeSettings } from "./settings.ts";

/** Up to this fraction, a sample draws the gaps between its rows and not a number for each row. */
const GAP_SAMPLING_LIMIT = 0.4;
const SMALLEST_GAP_DRAW = 5e-11;

/** 1 for each row in the sample from which thresholds are chosen. */
export const sampleRows = (partitionEnds: readonly number[], fraction: number, seed: bigint): Uint8Array =>
  keptRows(partitionEnds, fraction, new XORShiftRandom(seed).nextInt());

/** 1 for each row that an RDD's `sample` keeps, without replacement. */
export function keptRows(partitionEnds: readonly number[], fraction: number, seed: number): Uint8Array {
  const sampled = new Uint8Array(partitionEnds.at(-1) ?? 0);
  const seeds = new JavaRandom(BigInt(seed));
  let start = 0;
  for (const end of partitionEnds) {
    const random = new XORShiftRandom(seeds.nextLong());
    const gap = (): number =>
      Math.trunc(Math.log(Math.max(random.nextDouble(), SMALLEST_GAP_DRAW)) / Math.log1p(-fraction));
    if (fraction <= GAP_SAMPLING_LIMIT) for (let row = start + gap(); row < end; row += 1 + gap()) sampled[row] = 1;
    else for (let row = start; row < end; row++) sampled[row] = +(random.nextDouble() <= fraction);
    start = end;
  }
  return sampled;
}

/** The rows of each tree. */
export function drawBags(partitionEnds: readonly number[], settings: TreeSettings): Bag[] {
  const { numTrees, bootstrap, subsamplingRate: rate, seed } = settings;
  const numRows = partitionEnds.at(-1) ?? 0;
  const counts = Array.from({ length: numTrees }, () => new Uint8Array(numRows).fill(1));
  if (bootstrap || rate < 1)
    partitionEnds.forEach((end, partition) => {
      const partitionSeed = BigInt.asIntN(64, seed + BigInt(partition + 1));
      const sampler = bootstrap ? new PoissonSampler(rate, partitionSeed) : coin(rate, partitionSeed);
      for (let row = partition === 0 ? 0 : partitionEnds[partition - 1]; row < end; row++)
        for (let tree = 0; tree < numTrees; tree++) counts[tree][row] = sampler.next();
    });
  const spare = new Int32Array(numRows);
  return counts.map((drawn) => ({ rows: rowsDrawn(drawn, spare), counts: bootstrap ? drawn : undefined }));
}

function coin(rate: number, seed: bigint): { next(): number } {
  const random = new XORShiftRandom(seed);
  return { next: () => +(random.nextDouble() < rate) };
}

function rowsDrawn(counts: Uint8Array, spare: Int32Array): Int32Array {
  let size = 0;
  for (let row = 0; row < counts.length; row++) {
    spare[size] = row;
    size += +(counts[row] > 0);
  }
  return spare.slice(0, size);
}

/** A reservoir sample. Its order matters: the earlier of two equally good features wins. */
export function drawSubset<T>(items: readonly T[], size: number, seed: bigint): T[] {
  const reservoir = items.slice(0, size);
  const random = new XORShiftRandom(seed);
  for (let i = size; i < items.length; i++) {
    const place = Math.trunc(random.nextDouble() * (i + 1));
    if (place < size) reservoir[place] = items[i];
  }
  return reservoir;
}

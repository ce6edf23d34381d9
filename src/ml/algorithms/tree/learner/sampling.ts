/** The learner's random draws. Each partition has its own stream, seeded as Spark seeds it. */

import { runTasks } from "../../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../../scala/thread-pool/shared-arrays.ts";
import { JavaRandom } from "../../../../scala/util/java-random.ts";
import { XORShiftRandom } from "../../../../sql/random/xorshift.ts";
import { type Bag, drawCounts, listRows } from "./bags.ts";
import type { TreeSettings } from "./settings.ts";

/** Up to this fraction, a sample draws the gaps between its rows and not a number for each row. */
const GAP_SAMPLING_LIMIT = 0.4;
const SMALLEST_GAP_DRAW = 5e-11;
const MS_PER_DRAW = 1.5e-5;
const MS_PER_ROW_LISTED = 1.5e-6;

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

/** The rows of each tree. The first may take the place of `spare`, since fresh memory is slow to touch. */
export function drawBags(partitionEnds: readonly number[], settings: TreeSettings, spare?: Int32Array): Bag[] {
  const { numTrees, bootstrap, subsamplingRate, seed } = settings;
  const numRows = partitionEnds.at(-1) ?? 0;
  const isDrawn = bootstrap || subsamplingRate < 1;
  const counts = Array.from({ length: isDrawn ? numTrees : 0 }, () => sharedArray(Uint8Array, numRows));
  const drawing = { count: partitionEnds.length, milliseconds: numRows * numTrees * MS_PER_DRAW };
  const drawn = isDrawn && runTasks(drawCounts, { partitionEnds, counts, bootstrap, subsamplingRate, seed }, drawing);
  const bags = Array.from({ length: numTrees }, (_, tree): Bag => {
    const size = drawn ? drawn.reduce((sum, sizes) => sum + sizes[tree], 0) : numRows;
    return { rows: tree === 0 && spare?.length === size ? spare : sharedArray(Int32Array, size), counts: counts[tree] };
  });
  runTasks(listRows, bags, { count: numTrees, milliseconds: numRows * numTrees * MS_PER_ROW_LISTED });
  return bootstrap ? bags : bags.map(({ rows }) => ({ rows, counts: undefined }));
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

/**
 * How Spark chooses the bounds of range partitions, for DataFrames and RDDs alike. It draws a sample of each input
 * partition, which on small data is every row. Its seeds come from an RDD's id, which counts objects inside Spark, so on
 * larger data the bounds here are as even as Spark's but not the same.
 */
import { XORShiftRandom } from "./xorshift.ts";

const LARGEST_SAMPLE = 1e6;

/** How many rows to draw of each input partition. Three times the mean allows for uneven ones. */
export const sampleSizeOfEach = (pointsPerRange: number, ranges: number, inputs: number): number =>
  Math.ceil((3 * Math.min(pointsPerRange * ranges, LARGEST_SAMPLE)) / inputs);

/** Chooses `size` rows of a stream of unknown length, each with the same chance. It draws only for the rows it takes. */
export class Reservoir {
  private readonly random: XORShiftRandom;
  private threshold = 1;
  /** The position in the stream of the next row to take. */
  next = 0;

  constructor(
    private readonly size: number,
    seed: number,
  ) {
    this.random = new XORShiftRandom(seed);
  }

  /** The place in the sample of the row at `next`, which then moves on. This is Li's algorithm L. */
  take(): number {
    const { random, size } = this;
    const place = this.next < size ? this.next : random.nextInt(size);
    if (++this.next >= size) {
      this.threshold *= (1 - random.nextDouble()) ** (1 / size);
      this.next += Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-this.threshold));
    }
    return place;
  }
}

/** How many rows each one of a sample stands for. */
export const sampleWeight = (rows: number, sampled: number): number => Math.fround(rows / sampled);

/** Given the weights of the candidates in sorted order, the places of those that end a range. */
export function chooseBounds(
  weights: ArrayLike<number>,
  wanted: number,
  isGreater: (place: number, earlier: number) => boolean,
): number[] {
  const ranges = Math.min(wanted, weights.length);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  const bounds: number[] = [];
  for (let i = 0, passed = 0, goal = total / ranges; i < weights.length && bounds.length < ranges - 1; i++) {
    passed += weights[i];
    if (passed < goal || (bounds.length > 0 && !isGreater(i, bounds[bounds.length - 1]))) continue;
    bounds.push(i);
    goal += total / ranges;
  }
  return bounds;
}

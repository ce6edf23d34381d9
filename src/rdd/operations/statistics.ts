/** The statistics of an RDD of numbers. */

import type { Numeric } from "../../scala/core/numeric.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { boxDouble } from "../../scala/runtime/boxes.ts";
import { IllegalArgumentException, UnsupportedOperationException } from "../../scala/runtime/exceptions.ts";
import { format } from "../../scala/text/format.ts";
import type { RDD } from "../core/rdd.ts";

export class StatCounter {
  private size = 0;
  private average = 0;
  private squares = 0;
  private greatest = -Infinity;
  private least = Infinity;

  $add(value: number): void {
    const distance = value - this.average;
    this.average += distance / ++this.size;
    this.squares += distance * (value - this.average);
    this.greatest = Math.max(this.greatest, value);
    this.least = Math.min(this.least, value);
  }

  /** When one side is much larger, its mean is only nudged, which loses fewer digits. */
  $merge(other: StatCounter): this {
    if (this.size === 0) return Object.assign(this, other);
    if (other.size === 0) return this;
    const [distance, total] = [other.average - this.average, this.size + other.size];
    if (other.size * 10 < this.size) this.average += (distance * other.size) / total;
    else if (this.size * 10 < other.size) this.average = other.average - (distance * this.size) / total;
    else this.average = (this.average * this.size + other.average * other.size) / total;
    this.squares += other.squares + (distance * distance * this.size * other.size) / total;
    this.size = total;
    this.greatest = Math.max(this.greatest, other.greatest);
    this.least = Math.min(this.least, other.least);
    return this;
  }

  count(): bigint {
    return BigInt(this.size);
  }
  mean(): number {
    return this.average;
  }
  sum(): number {
    return this.size * this.average;
  }
  max(): number {
    return this.greatest;
  }
  min(): number {
    return this.least;
  }
  variance(): number {
    return this.squares / this.size;
  }
  sampleVariance(): number {
    return this.size <= 1 ? Number.NaN : this.squares / (this.size - 1);
  }
  stdev(): number {
    return Math.sqrt(this.variance());
  }
  sampleStdev(): number {
    return Math.sqrt(this.sampleVariance());
  }

  toString(): string {
    const figures = [this.mean(), this.stdev(), this.max(), this.min()].map(boxDouble);
    return format("(count: %d, mean: %f, stdev: %f, max: %f, min: %f)", [this.count(), ...figures]);
  }
}

export class DoubleRDDFunctions {
  constructor(private readonly numbers: RDD<number>) {}

  sum(): number {
    let total = 0;
    for (const part of this.numbers.$parts()) {
      let subtotal = 0;
      for (const value of part()) subtotal += value;
      total += subtotal;
    }
    return total;
  }

  stats(): StatCounter {
    return this.numbers.$parts().reduce((whole, part) => {
      const counter = new StatCounter();
      for (const value of part()) counter.$add(value);
      return whole.$merge(counter);
    }, new StatCounter());
  }

  mean(): number {
    return this.stats().mean();
  }
  variance(): number {
    return this.stats().variance();
  }
  sampleVariance(): number {
    return this.stats().sampleVariance();
  }
  stdev(): number {
    return this.stats().stdev();
  }
  sampleStdev(): number {
    return this.stats().sampleStdev();
  }

  histogram(count: number): Tuple2 {
    const stats = this.stats();
    const [low, high] = [stats.min(), stats.max()];
    if (!Number.isFinite(low) || !Number.isFinite(high))
      throw new UnsupportedOperationException("A histogram needs at least one number, and no infinity or NaN");
    const steps = low === high ? 1 : count;
    const edges = Float64Array.from({ length: steps + 1 }, (_, i) =>
      i === steps ? high : low + (i * (high - low)) / steps,
    );
    return new Tuple2(edges, this.countBetween(edges, true));
  }

  countBetween(edges: Float64Array, areEven = false): BigInt64Array {
    if (edges.length < 2)
      throw new IllegalArgumentException("A histogram needs two or more edges, as in Array(0.0, 10.0).");
    const counts = new BigInt64Array(edges.length - 1);
    const [low, high] = [edges[0], edges[counts.length]];
    for (const value of this.numbers.$elements()) {
      if (!(value >= low && value <= high)) continue;
      const bucket = areEven
        ? (((value - low) / (high - low)) * counts.length) | 0
        : edges.findLastIndex((edge) => edge <= value);
      counts[Math.min(bucket, counts.length - 1)]++;
    }
    return counts;
  }
}

export const numberConversion = {
  numericRDDToDoubleRDDFunctions: (rdd: RDD, numeric: Numeric<unknown>): DoubleRDDFunctions =>
    new DoubleRDDFunctions(rdd.map((element) => numeric.toDouble(element))),
};

/** The ways in which keys are dealt to partitions. */

import type { Ordering } from "../../scala/core/ordering.ts";
import { hashCode } from "../../scala/runtime/equality.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { chooseBounds, Reservoir, sampleWeight } from "../../sql/random/range-bounds.ts";

export abstract class Partitioner {
  abstract numPartitions(): number;
  abstract getPartition(key: unknown): number;
}

export class HashPartitioner extends Partitioner {
  constructor(private readonly count: number) {
    super();
    requireThat(count >= 0, `Give a partitioner 0 or more partitions, not ${count}.`);
  }

  numPartitions(): number {
    return this.count;
  }

  getPartition(key: unknown): number {
    return key === null ? 0 : ((hashCode(key) % this.count) + this.count) % this.count;
  }

  equals(that: unknown): boolean {
    return that instanceof HashPartitioner && that.count === this.count;
  }

  hashCode(): number {
    return this.count;
  }
}

/** Far more than Spark draws, whose larger samples cannot be repeated here anyway. */
const SAMPLED_KEYS = 100_000;

/** Cuts sorted keys into runs of about equal length, judging by a sample that is every key when there are few. */
export class RangePartitioner extends Partitioner {
  private readonly bounds: unknown[];

  constructor(
    partitions: readonly (() => Iterable<unknown>)[],
    wanted: number,
    private readonly ordering: Ordering<unknown>,
    private readonly ascending: boolean,
  ) {
    super();
    const candidates = (wanted > 1 ? partitions : []).flatMap((keys, index) => {
      const reservoir = new Reservoir(Math.ceil(SAMPLED_KEYS / partitions.length), index);
      const sample: unknown[] = [];
      let count = 0;
      for (const key of keys()) if (count++ === reservoir.next) sample[reservoir.take()] = key;
      return sample.map((key) => ({ key, weight: sampleWeight(count, sample.length) }));
    });
    candidates.sort((a, b) => ordering.compare(a.key, b.key));
    const weights = candidates.map(({ weight }) => weight);
    const places = chooseBounds(weights, wanted, (i, j) => ordering.gt(candidates[i].key, candidates[j].key));
    this.bounds = places.map((place) => candidates[place].key);
  }

  numPartitions(): number {
    return this.bounds.length + 1;
  }

  getPartition(key: unknown): number {
    const above = this.bounds.findIndex((bound) => !this.ordering.gt(key, bound));
    const index = above < 0 ? this.bounds.length : above;
    return this.ascending ? index : this.bounds.length - index;
  }
}

export class Partition {
  constructor(private readonly position: number) {}

  index(): number {
    return this.position;
  }
}

/** The ways in which keys are dealt to partitions. */

import type { Ordering } from "../../scala/core/ordering.ts";
import { hashCode } from "../../scala/runtime/equality.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";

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

/** Cuts sorted keys into runs of about equal length. Spark cuts a sample, which is every key only when there are few. */
export class RangePartitioner extends Partitioner {
  private readonly bounds: unknown[] = [];

  constructor(
    keys: readonly unknown[],
    wanted: number,
    private readonly ordering: Ordering<unknown>,
    private readonly ascending: boolean,
  ) {
    super();
    const count = Math.min(wanted, keys.length);
    const sorted = keys.toSorted((a, b) => ordering.compare(a, b));
    for (let i = 0; i < sorted.length && this.bounds.length < count - 1; i++) {
      const isDue = i + 1 >= ((this.bounds.length + 1) * sorted.length) / count;
      if (isDue && (this.bounds.length === 0 || ordering.gt(sorted[i], this.bounds.at(-1))))
        this.bounds.push(sorted[i]);
    }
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

/** The operations that mllib adds to RDDs. */

import { type Part, RDD } from "../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../rdd/operations/pairs.ts";
import type { Pairs } from "../../../rdd/shuffle/shuffle.ts";
import type { Ordering } from "../../../scala/core/ordering.ts";
import { arrayOf, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { partitionsOf } from "../data/partitions.ts";

export class RDDFunctions {
  constructor(private readonly rdd: RDD) {}

  static fromRDD = (rdd: RDD): RDDFunctions => new RDDFunctions(rdd);

  /** A window belongs to the partition in which it starts, and a partition with none is dropped. */
  sliding(size: number, step = 1): RDD<ScalaArray> {
    const { rdd } = this;
    requireThat(size > 0 && step > 0, `The window's size and step must be positive, not ${size} and ${step}.`);
    if (size === 1 && step === 1) return rdd.map((element) => rdd.$array([element]));
    return new RDD("SlidingRDD", "RDD", () => {
      const partitions = partitionsOf(rdd);
      const all = partitions.flat();
      let [start, end] = [0, 0];
      return partitions.flatMap(({ length }): Part<ScalaArray>[] => {
        const starts: number[] = [];
        for (end += length; start < end && start + size <= all.length; start += step) starts.push(start);
        if (starts.length === 0 && partitions.length > 1) return [];
        return [() => starts.map((at) => rdd.$array(all.slice(at, at + size)))];
      });
    });
  }
}

export class MLPairRDDFunctions {
  constructor(
    private readonly rdd: Pairs,
    private readonly valueType: RuntimeType,
  ) {}

  static fromPairRDD = (rdd: Pairs, valueType: RuntimeType): MLPairRDDFunctions =>
    new MLPairRDDFunctions(rdd, valueType);

  topByKey(count: number, ordering: Ordering<unknown>): Pairs {
    requireThat(count > 0, `The number of values must be positive, not ${count}.`);
    const merge = (left: unknown, right: unknown): unknown[] =>
      [...(left as unknown[]), ...(right as unknown[])].sort((a, b) => ordering.compare(b, a)).slice(0, count);
    const best = new PairRDDFunctions(this.rdd).combineByKey(
      (value) => [value],
      (kept, value) => merge(kept, [value]),
      merge,
    );
    return new PairRDDFunctions(best).mapValues((values) => arrayOf(this.valueType, values as unknown[]));
  }
}

/** Counts keys, and lists them in the order in which Spark's shuffle does, which is what breaks ties between counts. */

import { HashPartitioner } from "../../../rdd/core/partitioner.ts";
import { RDD } from "../../../rdd/core/rdd.ts";
import { combineByKey } from "../../../rdd/shuffle/shuffle.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";

export type Count<K> = readonly [key: K, count: number];

export const rddOf = <T>(partitions: readonly (readonly T[])[]): RDD<T> =>
  new RDD("MapPartitionsRDD", "map", () => partitions.map((elements) => () => elements));

export const partitionsOf = <T>(rdd: RDD<T>): T[][] => rdd.$parts().map((part) => [...part()]);

export function countInto<K>(counts: Map<K, number>, keys: Iterable<K>): Map<K, number> {
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** How often each boxed key occurs in the lists of all partitions, dealt into `count` partitions. */
export function tally<K>(partitions: readonly (readonly Iterable<K>[])[], count = partitions.length): Count<K>[][] {
  const local = partitions.map((lists) =>
    Array.from(lists.reduce(countInto, new Map<K, number>()), ([key, n]) => new Tuple2(key, n)),
  );
  const add = (sum: number, more: unknown): number => sum + (more as number);
  const partitioner = new HashPartitioner(Math.max(count, 1));
  const totals = combineByKey(rddOf<Tuple2>(local), "reduceByKey", { create: Number, add, merge: add }, partitioner);
  return partitionsOf(totals).map((pairs) => pairs.map((pair) => [pair._1 as K, pair._2 as number]));
}

/** The keys that occur at least `least` times, commonest first. */
export const commonest = <K>(counts: readonly Count<K>[], least: number): Count<K>[] =>
  counts.filter(([, count]) => count >= least).sort((a, b) => b[1] - a[1]);

/** Moves pairs between partitions by their keys, and combines the values of each key. */

import { listOf } from "../../scala/collection/build.ts";
import { ArrayBuffer as ScalaBuffer } from "../../scala/collection/mutable/buffers.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { isArray } from "../../scala/runtime/arrays.ts";
import { equals, hashCode } from "../../scala/runtime/equality.ts";
import { ArrayIndexOutOfBoundsException } from "../../scala/runtime/exceptions.ts";
import { once } from "../../scala/runtime/user-classes.ts";
import { application } from "../../sql/application/application.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { HashPartitioner, type Partitioner } from "../core/partitioner.ts";
import { type Part, RDD } from "../core/rdd.ts";
import { CombiningTable } from "./combining-table.ts";

export type Pairs = RDD<Tuple2>;

/** The values of one key. */
export class CompactBuffer<A> extends ScalaBuffer<A> {
  override stringPrefix(): string {
    return "CompactBuffer";
  }

  override $build(items: unknown[]): unknown {
    return listOf(items);
  }
}

/** What an operation by key was told, or else the partitioner that spares a shuffle, or as many partitions as the widest input has. */
export function choosePartitioner(given: Partitioner | number | undefined, ...inputs: RDD[]): Partitioner {
  if (given !== undefined) return typeof given === "number" ? new HashPartitioner(given) : given;
  const widest = Math.max(...inputs.map((rdd) => rdd.getNumPartitions()));
  const count = application().conf.has("spark.default.parallelism") ? application().parallelism : widest;
  const [existing] = inputs
    .flatMap((rdd) => rdd.$partitioner ?? [])
    .sort((a, b) => b.numPartitions() - a.numPartitions());
  return existing && (widest < 10 * existing.numPartitions() || count <= existing.numPartitions())
    ? existing
    : new HashPartitioner(count);
}

function partitionOf(key: unknown, partitioner: Partitioner): number {
  if (partitioner instanceof HashPartitioner && isArray(key))
    throw new SparkException("An array cannot be a key, since it has no hash code of its own").$withHint(
      "Convert it with .toList.",
    );
  const index = partitioner.getPartition(key);
  if (index >>> 0 >= partitioner.numPartitions())
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${partitioner.numPartitions()}`);
  return index;
}

/** Like Spark's shuffle files, the dealt pairs are kept, so the steps before them run once. */
function dealt(sources: () => readonly Part<Tuple2>[], partitioner: Partitioner): Part<Tuple2>[] {
  const buckets = once(() => {
    const filled = Array.from({ length: partitioner.numPartitions() }, (): Tuple2[] => []);
    for (const source of sources()) for (const pair of source()) filled[partitionOf(pair._1, partitioner)].push(pair);
    return filled;
  });
  return Array.from({ length: partitioner.numPartitions() }, (_, index) => () => buckets()[index]);
}

const isPartitionedBy = (rdd: RDD, partitioner: Partitioner): boolean =>
  rdd.$partitioner !== undefined && equals(rdd.$partitioner, partitioner);

export function partitionBy(rdd: Pairs, partitioner: Partitioner): Pairs {
  return isPartitionedBy(rdd, partitioner)
    ? rdd
    : new RDD("ShuffledRDD", "partitionBy", () => dealt(() => rdd.$parts(), partitioner), rdd.$type, partitioner);
}

export interface Combiner<C = unknown> {
  create(value: unknown): C;
  add(combined: C, value: unknown): C;
  /** Absent when nothing is gained by combining before the shuffle. */
  merge?(left: C, right: C): C;
}

function combined<C>(
  pairs: Iterable<Tuple2>,
  create: (value: never) => C,
  add: (combined: C, value: never) => C,
): Tuple2<unknown, C>[] {
  const table = new CombiningTable<C>();
  for (const pair of pairs) table.combine(pair._1, pair._2 as never, create, add);
  return table.entries().map(({ key, value }) => new Tuple2(key, value));
}

/** Spark writes combined pairs in the order of their keys' hash codes. */
function combinedForShuffle<C>(pairs: Iterable<Tuple2>, { create, add }: Combiner<C>): Tuple2[] {
  const codeOf = ({ _1: key }: Tuple2): number => (key === null ? 0 : hashCode(key));
  return combined(pairs, create, add).sort((a, b) => codeOf(a) - codeOf(b));
}

export function combineByKey<C>(
  rdd: Pairs,
  operation: string,
  combiner: Combiner<C>,
  partitioner: Partitioner,
): RDD<Tuple2<unknown, C>> {
  const { create, add, merge } = combiner;
  const parts = (): Part<Tuple2<unknown, C>>[] => {
    if (!merge || isPartitionedBy(rdd, partitioner))
      return partitionBy(rdd, partitioner)
        .$parts()
        .map((part) => () => combined(part(), create, add));
    const sources = (): Part<Tuple2>[] => rdd.$parts().map((part) => () => combinedForShuffle(part(), combiner));
    return dealt(sources, partitioner).map((part) => () => combined(part(), (value: C) => value, merge));
  };
  return new RDD("ShuffledRDD", operation, parts, undefined, partitioner);
}

/** For each key, its values in each of the inputs. */
export function cogroup(
  inputs: readonly Pairs[],
  operation: string,
  partitioner: Partitioner,
): RDD<Tuple2<unknown, unknown[][]>> {
  const add = (groups: unknown[][], [side, value]: readonly [number, unknown]): unknown[][] => {
    groups[side].push(value);
    return groups;
  };
  const create = (first: readonly [number, unknown]): unknown[][] =>
    add(
      inputs.map(() => []),
      first,
    );
  const parts = (): Part<Tuple2<unknown, unknown[][]>>[] => {
    const sides = inputs.map((input) => partitionBy(input, partitioner).$parts());
    const tagged = (index: number): Tuple2[] =>
      sides.flatMap((side, i) => Array.from(side[index](), (pair) => new Tuple2(pair._1, [i, pair._2])));
    return sides[0].map((_, index) => () => combined(tagged(index), create, add));
  };
  return new RDD("MapPartitionsRDD", operation, parts, undefined, partitioner);
}

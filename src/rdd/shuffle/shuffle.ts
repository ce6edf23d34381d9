/** Moves pairs between partitions by their keys, and combines the values of each key. */

import { listOf } from "../../scala/collection/build.ts";
import { ArrayBuffer as ScalaBuffer } from "../../scala/collection/mutable/buffers.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { isArray } from "../../scala/runtime/arrays.ts";
import { equals, hashCode } from "../../scala/runtime/equality.ts";
import { ArrayIndexOutOfBoundsException } from "../../scala/runtime/exceptions.ts";
import { checkingMemory } from "../../scala/runtime/require-memory.ts";
import { once } from "../../scala/runtime/user-classes.ts";
import { application } from "../../sql/application/application.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { type Dependency, OneToOneDependency, ShuffleDependency } from "../core/dependencies.ts";
import { HashPartitioner, type Partitioner } from "../core/partitioner.ts";
import { type Part, RDD } from "../core/rdd.ts";
import { ElementLists } from "../storage/element-lists.ts";
import { SizeSampler } from "../storage/element-size.ts";
import { CombiningTable } from "./combining-table.ts";
import { inPartsByKey, workingBytes } from "./large-partitions.ts";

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
  const fill = (lists: ElementLists<Tuple2>): void => {
    for (const source of sources()) for (const pair of source()) lists.add(partitionOf(pair._1, partitioner), pair);
  };
  const buckets = once(() => new ElementLists(fill));
  return Array.from({ length: partitioner.numPartitions() }, (_, index) => () => buckets().read(index));
}

const isPartitionedBy = (rdd: RDD, partitioner: Partitioner): boolean =>
  rdd.$partitioner !== undefined && equals(rdd.$partitioner, partitioner);

/** The partitions of the pairs by this partitioner, with a shuffle only if they are not so already. */
export const partsBy = (rdd: Pairs, partitioner: Partitioner): readonly Part<Tuple2>[] =>
  isPartitionedBy(rdd, partitioner) ? rdd.$parts() : dealt(() => rdd.$parts(), partitioner);

export const dependencyBy = (rdd: Pairs, partitioner: Partitioner): Dependency =>
  isPartitionedBy(rdd, partitioner) ? new OneToOneDependency(rdd) : new ShuffleDependency(rdd);

export function partitionBy(rdd: Pairs, partitioner: Partitioner): Pairs {
  if (isPartitionedBy(rdd, partitioner)) return rdd;
  const parts = (): readonly Part<Tuple2>[] => partsBy(rdd, partitioner);
  return new RDD("ShuffledRDD", "partitionBy", parts, rdd.$type, partitioner).$from(new ShuffleDependency(rdd));
}

export interface Combiner<C = unknown> {
  create(value: unknown): C;
  add(combined: C, value: unknown): C;
  /** Absent when nothing is gained by combining before the shuffle. */
  merge?(left: C, right: C): C;
}

const pairsOf = <C>(table: CombiningTable<C>): Tuple2<unknown, C>[] =>
  table.entries().map(({ key, value }) => new Tuple2(key, value));

/** One pair for each key. */
export function combined<C>(
  pairs: Iterable<Tuple2>,
  create: (value: never) => C,
  add: (combined: C, value: never) => C,
): Iterable<Tuple2<unknown, C>> {
  return inPartsByKey(pairs, (part) => {
    const table = new CombiningTable<C>();
    for (const pair of checkingMemory("all the values of a key", part))
      table.combine(pair._1, pair._2 as never, create, add);
    return pairsOf(table);
  });
}

/** Spark writes combined pairs in the order of their keys' hash codes. A table that grows too large is sent early. */
function* combinedForShuffle<C>(pairs: Iterable<Tuple2>, { create, add }: Combiner<C>): Iterable<Tuple2> {
  const codeOf = ({ _1: key }: Tuple2): number => (key === null ? 0 : hashCode(key));
  const sorted = (table: CombiningTable<C>): Tuple2[] => pairsOf(table).sort((a, b) => codeOf(a) - codeOf(b));
  const sizes = new SizeSampler();
  let [table, room] = [new CombiningTable<C>(), workingBytes()];
  for (const pair of checkingMemory("all the values of a key", pairs)) {
    if (table.combine(pair._1, pair._2, create, add)) room -= 2 * sizes.add(pair);
    if (room > 0) continue;
    yield* sorted(table);
    [table, room] = [new CombiningTable<C>(), workingBytes()];
  }
  yield* sorted(table);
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
      return partsBy(rdd, partitioner).map((part) => () => combined(part(), create, add));
    const sources = (): Part<Tuple2>[] => rdd.$parts().map((part) => () => combinedForShuffle(part(), combiner));
    return dealt(sources, partitioner).map((part) => () => combined(part(), (value: C) => value, merge));
  };
  const kind = isPartitionedBy(rdd, partitioner) ? "MapPartitionsRDD" : "ShuffledRDD";
  return new RDD(kind, operation, parts, undefined, partitioner).$from(dependencyBy(rdd, partitioner));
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
    const sides = inputs.map((input) => partsBy(input, partitioner));
    return sides[0].map((_, index) => () => combined(tagged(sides, index), create, add));
  };
  return new RDD("CoGroupedRDD", operation, parts, undefined, partitioner).$from(
    ...inputs.map((input) => dependencyBy(input, partitioner)),
  );
}

/** The pairs of one partition of each side in turn, each value with the number of its side. */
export function* tagged(
  sides: readonly (readonly Part<Tuple2>[])[],
  index: number,
): Iterable<Tuple2<unknown, [number, unknown]>> {
  for (const [side, parts] of sides.entries())
    for (const pair of parts[index]()) yield new Tuple2(pair._1, [side, pair._2]);
}

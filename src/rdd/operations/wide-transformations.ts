/** The transformations of any RDD that move elements between partitions, mostly by way of pairs. */

import type { ScalaMap } from "../../scala/collection/immutable/map.ts";
import type { Ordering } from "../../scala/core/ordering.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { XORShiftRandom } from "../../sql/random/xorshift.ts";
import { UnnamedDependency } from "../core/dependencies.ts";
import { HashPartitioner, type Partitioner } from "../core/partitioner.ts";
import { asOperation, flattened, mapped, RDD } from "../core/rdd.ts";
import { choosePartitioner, cogroup, combined, type Pairs, partitionBy } from "../shuffle/shuffle.ts";
import { PairRDDFunctions } from "./pairs.ts";

const asKeys = (rdd: RDD): PairRDDFunctions => new PairRDDFunctions(rdd.map((element) => new Tuple2(element, null)));
const keysOf = (pairs: Pairs, like: RDD): RDD => pairs.map((pair) => pair._1, like.$type);
const valuesOf = (pairs: Pairs, like: RDD): RDD => pairs.map((pair) => pair._2, like.$type);

function coalesce(rdd: RDD, wanted: number, shuffle = false): RDD {
  requireThat(wanted > 0, `Ask for 1 or more partitions, not ${wanted}.`);
  if (shuffle) {
    const numbered = rdd.$transform("repartition", (elements, index) => {
      const first = new XORShiftRandom(index).nextInt(wanted) + 1;
      return mapped(elements, (element, i) => new Tuple2(first + i, element));
    });
    return valuesOf(partitionBy(numbered, new HashPartitioner(wanted)).$relayed("CoalescedRDD"), rdd);
  }
  const parts = (): (() => Iterable<unknown>)[] => {
    const sources = rdd.$parts();
    const count = Math.min(wanted, sources.length);
    const edge = (index: number): number => Math.floor((index * sources.length) / count);
    return Array.from(
      { length: count },
      (_, index) => () => flattened(sources.slice(edge(index), edge(index + 1)), (part) => part()),
    );
  };
  return new RDD("CoalescedRDD", "coalesce", parts, rdd.$type).$from(new UnnamedDependency(rdd, "CoalescedRDD"));
}

function distinct(rdd: RDD, count: number): RDD {
  const first = (value: unknown): unknown => value;
  if (!rdd.$partitioner || count !== rdd.getNumPartitions()) return keysOf(asKeys(rdd).reduceByKey(first, count), rdd);
  // Equal pairs have equal keys, so they are in one partition already.
  const withoutRepeats = (elements: Iterable<unknown>): Iterable<unknown> =>
    mapped(
      combined(
        mapped(elements, (element) => new Tuple2(element, null)),
        first,
        first,
      ),
      (pair) => pair._1,
    );
  return rdd.$transform("distinct", withoutRepeats, rdd.$type, true);
}

export const regrouping = {
  distinct: (rdd: RDD, count = rdd.getNumPartitions()): RDD => asOperation("distinct", () => distinct(rdd, count)),
  repartition: (rdd: RDD, count: number): RDD => asOperation("repartition", () => coalesce(rdd, count, true)),
  coalesce: (rdd: RDD, count: number, shuffle?: boolean): RDD =>
    asOperation("coalesce", () => coalesce(rdd, count, shuffle)),
  sortBy: (
    rdd: RDD,
    keyOf: (element: unknown) => unknown,
    ascending: boolean | undefined,
    count: number | undefined,
    ordering: Ordering<unknown>,
  ): RDD =>
    asOperation("sortBy", () =>
      valuesOf(new PairRDDFunctions(rdd.keyBy(keyOf)).sortByKey(ascending, count, ordering), rdd),
    ),
  groupBy: (rdd: RDD, keyOf: (element: unknown) => unknown, given?: Partitioner | number): Pairs =>
    asOperation("groupBy", () => new PairRDDFunctions(rdd.keyBy(keyOf)).groupByKey(choosePartitioner(given, rdd))),
  intersection: (rdd: RDD, other: RDD): RDD =>
    asOperation("intersection", () => {
      const sides = [asKeys(rdd).rdd, asKeys(other).rdd];
      const groups = cogroup(sides, "intersection", choosePartitioner(undefined, ...sides)).$relayed();
      return keysOf(
        groups.filter((pair) => pair._2.every((side) => side.length > 0)),
        rdd,
      );
    }),
  subtract: (rdd: RDD, other: RDD): RDD =>
    asOperation("subtract", () => keysOf(asKeys(rdd).subtractByKey(asKeys(other).rdd), rdd)),
  countByValue: (rdd: RDD): ScalaMap<unknown, unknown> => asKeys(rdd).countByKey(),
};

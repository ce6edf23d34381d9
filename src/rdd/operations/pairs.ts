/** The operations of an RDD of keys and values. */

import { mapOf, wrappedArrayOf } from "../../scala/collection/build.ts";
import type { ScalaMap } from "../../scala/collection/immutable/map.ts";
import { ArrayBuffer as ScalaBuffer } from "../../scala/collection/mutable/buffers.ts";
import { HashMap } from "../../scala/collection/mutable/maps-and-sets.ts";
import { None, Some } from "../../scala/core/option.ts";
import type { Ordering } from "../../scala/core/ordering.ts";
import { Tuple2, tupleOf } from "../../scala/core/tuples.ts";
import { HashMap as JavaHashMap } from "../../scala/java-collections/maps.ts";
import { equals } from "../../scala/runtime/equality.ts";
import { checkingMemory } from "../../scala/runtime/require-memory.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { copyOf } from "../core/copy.ts";
import { ShuffleDependency } from "../core/dependencies.ts";
import { type Partitioner, RangePartitioner } from "../core/partitioner.ts";
import { asOperation, flattened, mapped, type Part, RDD } from "../core/rdd.ts";
import { inPartsByKey, sortElements } from "../shuffle/large-partitions.ts";
import {
  CompactBuffer,
  choosePartitioner,
  cogroup,
  combineByKey,
  dependencyBy,
  type Pairs,
  partitionBy,
  partsBy,
  tagged,
} from "../shuffle/shuffle.ts";

type Fold = (result: unknown, value: unknown) => unknown;
type Dealing = Partitioner | number;

const required = (values: unknown[]): unknown[] => values;
const optional = (values: unknown[]): unknown[] =>
  values.length === 0 ? [None] : values.map((value) => new Some(value));

export class PairRDDFunctions {
  constructor(
    readonly rdd: Pairs,
    private readonly keyType?: RuntimeType,
    private readonly valueType?: RuntimeType,
  ) {}

  keys(): RDD {
    return asOperation("keys", () => this.rdd.map((pair) => pair._1, this.keyType));
  }

  values(): RDD {
    return asOperation("values", () => this.rdd.map((pair) => pair._2, this.valueType));
  }

  mapValues(change: (value: unknown) => unknown): Pairs {
    return this.rdd.$transform(
      "mapValues",
      (pairs) => mapped(pairs, (pair) => new Tuple2(pair._1, change(pair._2))),
      undefined,
      true,
    );
  }

  flatMapValues(expand: (value: unknown) => Iterable<unknown>): Pairs {
    const pairsOf = ({ _1: key, _2: value }: Tuple2): Iterable<Tuple2> =>
      mapped(expand(value), (each) => new Tuple2(key, each));
    return this.rdd.$transform("flatMapValues", (pairs) => flattened(pairs, pairsOf), undefined, true);
  }

  partitionBy(partitioner: Partitioner): Pairs {
    return partitionBy(this.rdd, partitioner);
  }

  sortByKey(ascending: boolean | undefined, count: number | undefined, ordering: Ordering<unknown>): Pairs {
    const sign = ascending === false ? -1 : 1;
    const partitioner = new RangePartitioner(
      this.keys().$parts(),
      count ?? this.rdd.getNumPartitions(),
      ordering,
      sign > 0,
    );
    const sorted = partsBy(this.rdd, partitioner).map(
      (part) => () => sortElements(part(), (a, b) => sign * ordering.compare(a._1, b._1)),
    );
    return new RDD("ShuffledRDD", "sortByKey", () => sorted, undefined, partitioner).$from(
      new ShuffleDependency(this.rdd),
    );
  }

  private combine(
    operation: string,
    create: (value: unknown) => unknown,
    add: Fold,
    merge: Fold | undefined,
    given?: Dealing,
  ): Pairs {
    return combineByKey(this.rdd, operation, { create, add, merge }, choosePartitioner(given, this.rdd));
  }

  combineByKey(create: (value: unknown) => unknown, add: Fold, merge: Fold, given?: Dealing): Pairs {
    return this.combine("combineByKey", create, add, merge, given);
  }

  reduceByKey(combine: Fold, given?: Dealing): Pairs {
    return this.combine("reduceByKey", (value) => value, combine, combine, given);
  }

  reduceByKeyInto(partitioner: Partitioner, combine: Fold): Pairs {
    return this.reduceByKey(combine, partitioner);
  }

  foldByKey(zero: unknown, combine: Fold): Pairs {
    return asOperation("foldByKey", () => this.aggregateByKey(zero, combine, combine));
  }

  aggregateByKey(zero: unknown, add: Fold, merge: Fold): Pairs {
    return this.aggregateByKeyInto(zero, undefined, add, merge);
  }

  aggregateByKeyInto(zero: unknown, given: Dealing | undefined, add: Fold, merge: Fold): Pairs {
    return this.combine("aggregateByKey", (value) => add(copyOf(zero), value), add, merge, given);
  }

  groupByKey(given?: Dealing): Pairs {
    return this.combine(
      "groupByKey",
      (value) => new CompactBuffer([value]),
      (group, value) => (group as CompactBuffer<unknown>)["+="](value),
      undefined,
      given,
    );
  }

  private joined(
    other: Pairs,
    operation: string,
    given: Dealing | undefined,
    ours: typeof required,
    theirs: typeof required,
  ): Pairs {
    const groups = cogroup([this.rdd, other], operation, choosePartitioner(given, this.rdd, other)).$relayed();
    const pairsOf = ({ _1: key, _2: [left, right] }: Tuple2<unknown, unknown[][]>): Iterable<Tuple2> =>
      flattened(ours(left), (a) => theirs(right).map((b) => new Tuple2(key, new Tuple2(a, b))));
    return groups.$transform(operation, (entries) => flattened(entries, pairsOf), undefined, true);
  }

  cogroup(other: Pairs, given?: Dealing): Pairs {
    return this.cogroupOf([other], given);
  }

  cogroupAll(...others: Pairs[]): Pairs {
    return this.cogroupOf(others);
  }

  private cogroupOf(others: readonly Pairs[], given?: Dealing): Pairs {
    const inputs = [this.rdd, ...others];
    const groups = new PairRDDFunctions(cogroup(inputs, "cogroup", choosePartitioner(given, ...inputs)));
    return asOperation("cogroup", () =>
      groups.mapValues((sides) => tupleOf(...(sides as unknown[][]).map((values) => new CompactBuffer(values)))),
    );
  }

  join(other: Pairs, given?: Dealing): Pairs {
    return this.joined(other, "join", given, required, required);
  }

  leftOuterJoin(other: Pairs, given?: Dealing): Pairs {
    return this.joined(other, "leftOuterJoin", given, required, optional);
  }

  rightOuterJoin(other: Pairs, given?: Dealing): Pairs {
    return this.joined(other, "rightOuterJoin", given, optional, required);
  }

  fullOuterJoin(other: Pairs, given?: Dealing): Pairs {
    return this.joined(other, "fullOuterJoin", given, optional, optional);
  }

  /** The keys that remain come in the order of Java's HashMap. */
  subtractByKey(other: Pairs): Pairs {
    const partitioner = choosePartitioner(this.rdd.$partitioner ?? this.rdd.getNumPartitions());
    const remaining = (pairs: Iterable<Tuple2<unknown, [number, unknown]>>): Tuple2[] => {
      const groups = new JavaHashMap<unknown, Tuple2[]>();
      for (const {
        _1: key,
        _2: [side, value],
      } of pairs)
        if (side === 0) groups.computeIfAbsent(key, () => [])?.push(new Tuple2(key, value));
        else groups.remove(key);
      return [...groups.values()].flat();
    };
    const inputs = [this.rdd, other];
    const parts = (): Part<Tuple2>[] => {
      const sides = inputs.map((input) => partsBy(input, partitioner));
      return sides[0].map((_, index) => () => inPartsByKey(tagged(sides, index), remaining));
    };
    return new RDD("SubtractedRDD", "subtractByKey", parts, undefined, partitioner).$from(
      ...inputs.map((input) => dependencyBy(input, partitioner)),
    );
  }

  countByKey(): ScalaMap<unknown, unknown> {
    return mapOf(
      new PairRDDFunctions(this.mapValues(() => 1n)).reduceByKey((a, b) => (a as bigint) + (b as bigint)).$elements(),
    );
  }

  collectAsMap(): ScalaMap<unknown, unknown> {
    return new HashMap()["++="](checkingMemory("all the pairs of the RDD", this.rdd.$elements()));
  }

  reduceByKeyLocally(combine: Fold): ScalaMap<unknown, unknown> {
    return new PairRDDFunctions(this.reduceByKey(combine)).collectAsMap();
  }

  lookup(key: unknown): unknown {
    const values = Array.from(this.rdd.filter((pair) => equals(pair._1, key)).$elements(), (pair) => pair._2);
    return this.rdd.$partitioner ? new ScalaBuffer(values) : wrappedArrayOf(values);
  }
}

export const pairConversion = {
  rddToPairRDDFunctions: (rdd: Pairs, keyType?: RuntimeType, valueType?: RuntimeType): PairRDDFunctions =>
    new PairRDDFunctions(rdd, keyType, valueType),
};

/** RDD: lazy partitions of boxed values, and the transformations that keep each value in its partition. */

import { iteratorOf } from "../../scala/collection/build.ts";
import type { ScalaIterator } from "../../scala/collection/generic/iterator.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import { applyOrMiss, NO_MATCH, type PartialFunctionLike } from "../../scala/core/partial-function.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { arrayOf, type ScalaArray } from "../../scala/runtime/arrays.ts";
import { equals } from "../../scala/runtime/equality.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { holdAll } from "../../scala/runtime/require-memory.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { startTask } from "../../scala/runtime/tasks.ts";
import { once } from "../../scala/runtime/user-classes.ts";
import { notRemotely } from "../../sql/api/server.ts";
import { application } from "../../sql/application/application.ts";
import { StorageLevel } from "../../sql/application/storage-level.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { KeptPartitions } from "../storage/kept-partitions.ts";
import { type Dependency, OneToOneDependency, RangeDependency, UnnamedDependency } from "./dependencies.ts";
import { Partition, type Partitioner } from "./partitioner.ts";

/** Computes one partition, afresh on every call. */
export type Part<T> = () => Iterable<T>;

const REFERENCE = new RuntimeType("scala.AnyRef");
let lastId = -1;

export function* mapped<T, U>(elements: Iterable<T>, change: (element: T, index: number) => U): Iterable<U> {
  let index = 0;
  for (const element of elements) yield change(element, index++);
}

export function* filtered<T>(elements: Iterable<T>, keep: (element: T) => boolean): Iterable<T> {
  for (const element of elements) if (keep(element)) yield element;
}

export function* flattened<T, U>(elements: Iterable<T>, expand: (element: T) => Iterable<U>): Iterable<U> {
  for (const element of elements) yield* expand(element);
}

export function lengthOf(elements: Iterable<unknown>): number {
  let length = 0;
  for (const _ of elements) length++;
  return length;
}

export class RDD<T = unknown> {
  readonly id = ++lastId;
  name: string | null = null;
  private readonly $made: () => readonly Part<T>[];
  /** The partitions that have been computed since `cache`. */
  $kept?: KeptPartitions<T>;
  /** The same since `checkpoint`, which `unpersist` does not undo. */
  $checkpoint?: KeptPartitions<T>;
  $dependencies: readonly Dependency[] = [];

  /** `$kind` and `$operation` only show in its text. `makeParts` runs once, at the first action. */
  constructor(
    private readonly $kind: string,
    public $operation: string,
    makeParts: () => readonly Part<T>[],
    readonly $type: RuntimeType = REFERENCE,
    readonly $partitioner?: Partitioner,
  ) {
    if (application().server)
      throw notRemotely(
        "An RDD",
        "Spark Connect has no RDDs, since their closures cannot travel. Use DataFrames: Seq(...).toDF, spark.read.text, and the evaluators of spark.ml in place of mllib's metrics.",
      );
    this.$made = once(makeParts);
  }

  $parts(): readonly Part<T>[] {
    return this.$made().map((part, index) => () => {
      startTask();
      const { $kept: kept, $checkpoint: checkpoint } = this;
      const cached = kept ? () => kept.read(index, part) : part;
      return checkpoint ? checkpoint.read(index, cached) : cached();
    });
  }

  /** Notes what it is computed from. An RDD stands for a dependency of each partition on that one's. */
  $from(...parents: (RDD | Dependency)[]): this {
    this.$dependencies = parents.map((parent) => (parent instanceof RDD ? new OneToOneDependency(parent) : parent));
    return this;
  }

  /** The same elements, where Spark has a further RDD that shows in the lineage. */
  $relayed(kind = "MapPartitionsRDD"): RDD<T> {
    return new RDD(kind, this.$operation, () => this.$parts(), this.$type, this.$partitioner).$from(this);
  }

  $elements(): Iterable<T> {
    return flattened(this.$parts(), (part) => part());
  }

  $array(elements: T[]): ScalaArray {
    return arrayOf(this.$type, elements);
  }

  $transform<U>(
    operation: string,
    change: (elements: Iterable<T>, index: number) => Iterable<U>,
    type?: RuntimeType,
    keepsKeys = false,
  ): RDD<U> {
    const parts = (): Part<U>[] => this.$parts().map((part, index) => () => change(part(), index));
    return new RDD("MapPartitionsRDD", operation, parts, type, keepsKeys ? this.$partitioner : undefined).$from(this);
  }

  setName(name: string): this {
    this.name = name;
    return this;
  }

  getNumPartitions(): number {
    return this.$made().length;
  }

  partitions(): Partition[] {
    return this.$made().map((_, index) => new Partition(index));
  }

  partitioner(): Option<Partitioner> {
    return optionOf(this.$partitioner);
  }

  cache(): this {
    this.$kept ??= new KeptPartitions(StorageLevel.MEMORY_ONLY);
    return this;
  }

  unpersist(): this {
    this.$kept?.release();
    this.$kept = undefined;
    return this;
  }

  map<U>(change: (element: T) => U, type?: RuntimeType): RDD<U> {
    return this.$transform("map", (elements) => mapped(elements, (element) => change(element)), type);
  }

  flatMap<U>(expand: (element: T) => Iterable<U>, type?: RuntimeType): RDD<U> {
    return this.$transform("flatMap", (elements) => flattened(elements, expand), type);
  }

  filter(keep: (element: T) => boolean): RDD<T> {
    return this.$transform("filter", (elements) => filtered(elements, keep), this.$type, true);
  }

  collectCases(cases: PartialFunctionLike<T, unknown>, type: RuntimeType): RDD {
    const results = (elements: Iterable<T>): Iterable<unknown> =>
      mapped(elements, (element) => applyOrMiss(cases, element));
    return this.$transform(
      "collect",
      (elements) => filtered(results(elements), (result) => result !== NO_MATCH),
      type,
    ).$relayed();
  }

  mapPartitions<U>(
    change: (elements: ScalaIterator<T>) => Iterable<U>,
    keepsKeys: boolean | undefined,
    type: RuntimeType,
  ): RDD<U> {
    return this.$transform("mapPartitions", (elements) => change(iteratorOf(elements)), type, keepsKeys);
  }

  mapPartitionsWithIndex<U>(
    change: (index: number, elements: ScalaIterator<T>) => Iterable<U>,
    keepsKeys: boolean | undefined,
    type: RuntimeType,
  ): RDD<U> {
    return this.$transform(
      "mapPartitionsWithIndex",
      (elements, index) => change(index, iteratorOf(elements)),
      type,
      keepsKeys,
    );
  }

  glom(): RDD<ScalaArray> {
    return this.$transform("glom", (elements) => [this.$array(holdAll("a whole partition", elements))]);
  }

  keyBy(keyOf: (element: T) => unknown): RDD<Tuple2> {
    return asOperation("keyBy", () => this.map((element) => new Tuple2(keyOf(element), element)));
  }

  union(other: RDD<T>): RDD<T> {
    return unionOf([this, other], this.$type);
  }

  plusPlus(other: RDD<T>): RDD<T> {
    return asOperation("$plus$plus", () => this.union(other));
  }

  cartesian(other: RDD): RDD<Tuple2> {
    const pairs = (left: Part<T>, right: Part<unknown>): Iterable<Tuple2> =>
      flattened(left(), (a) => mapped(right(), (b) => new Tuple2(a, b)));
    return new RDD("CartesianRDD", "cartesian", () =>
      this.$parts().flatMap((left) => other.$parts().map((right) => () => pairs(left, right))),
    ).$from(...[this, other].map((side) => new UnnamedDependency(side, "CartesianRDD")));
  }

  private $zipped<U>(
    operation: string,
    other: RDD,
    combine: (left: Iterable<T>, right: Iterable<unknown>) => Iterable<U>,
    type?: RuntimeType,
  ): RDD<U> {
    const parts = (): Part<U>[] => {
      const [lefts, rights] = [this.$parts(), other.$parts()];
      if (lefts.length !== rights.length)
        throw new IllegalArgumentException(
          `zip pairs partitions, but one RDD has ${lefts.length} and the other ${rights.length}. Join them on zipWithIndex instead.`,
        );
      return lefts.map((part, index) => () => combine(part(), rights[index]()));
    };
    return new RDD("ZippedPartitionsRDD2", operation, parts, type).$from(this, other);
  }

  zip(other: RDD): RDD<Tuple2> {
    return this.$zipped("zip", other, ([...left], [...right]) => {
      if (left.length !== right.length)
        throw new SparkException(
          `zip met a partition of ${left.length} elements beside one of ${right.length}`,
        ).$withHint("Number both RDDs with zipWithIndex, and join them on that.");
      return left.map((element, i) => new Tuple2(element, right[i]));
    });
  }

  zipPartitions<U>(
    other: RDD,
    combine: (left: ScalaIterator<T>, right: ScalaIterator<unknown>) => Iterable<U>,
    type: RuntimeType,
  ): RDD<U> {
    return this.$zipped("zipPartitions", other, (left, right) => combine(iteratorOf(left), iteratorOf(right)), type);
  }

  zipWithIndex(): RDD<Tuple2> {
    const starts = [0];
    for (const part of this.$parts().slice(0, -1)) starts.push(starts[starts.length - 1] + lengthOf(part()));
    const parts = this.$parts().map(
      (part, index) => () => mapped(part(), (element, i) => new Tuple2(element, BigInt(starts[index] + i))),
    );
    return new RDD("ZippedWithIndexRDD", "zipWithIndex", () => parts).$from(this);
  }

  zipWithUniqueId(): RDD<Tuple2> {
    const count = this.getNumPartitions();
    return this.$transform("zipWithUniqueId", (elements, index) =>
      mapped(elements, (element, i) => new Tuple2(element, BigInt(i * count + index))),
    );
  }

  toString(): string {
    return `${this.name === null ? "" : `${this.name} `}${this.$kind}[${this.id}] at ${this.$operation} at <console>`;
  }
}

/** Names all the RDDs that `build` makes after the one call of the user's, as Spark does. */
export function asOperation<Result extends RDD>(operation: string, build: () => Result): Result {
  const idBefore = lastId;
  const rename = (rdd: RDD): void => {
    if (rdd.id <= idBefore) return;
    rdd.$operation = operation;
    for (const dependency of rdd.$dependencies) rename(dependency.rdd());
  };
  const result = build();
  rename(result);
  return result;
}

/** RDDs that share a partitioner keep it, and their partitions are joined by position. */
export function unionOf<T>(rdds: readonly RDD<T>[], type: RuntimeType): RDD<T> {
  const partitioner = rdds[0]?.$partitioner;
  if (!partitioner || !rdds.every((rdd) => equals(partitioner, rdd.$partitioner ?? null)))
    return new RDD("UnionRDD", "union", () => rdds.flatMap((rdd) => rdd.$parts()), type).$from(
      ...rdds.map((rdd) => new RangeDependency(rdd)),
    );
  const parts = (): Part<T>[] => {
    const sides = rdds.map((rdd) => rdd.$parts());
    return sides[0].map((_, index) => () => flattened(sides, (side) => side[index]()));
  };
  return new RDD("PartitionerAwareUnionRDD", "union", parts, type, partitioner).$from(...rdds);
}

/** The operations that compute an RDD. Partitions run one after another, in order. */

import { iteratorOf } from "../../scala/collection/build.ts";
import type { ScalaIterator } from "../../scala/collection/generic/iterator.ts";
import type { Ordering } from "../../scala/core/ordering.ts";
import type { ScalaArray } from "../../scala/runtime/arrays.ts";
import { holdAll } from "../../scala/runtime/require-memory.ts";
import { SparkUnsupportedOperationException } from "../../sql/errors/exceptions.ts";
import { copyOf } from "../core/copy.ts";
import { lengthOf, type RDD } from "../core/rdd.ts";

type Fold = (result: unknown, element: unknown) => unknown;

const SPARE_ELEMENTS = 4096;

const emptyCollection = (): Error => new SparkUnsupportedOperationException("empty collection");

function firstElements(rdd: RDD, count: number): unknown[] {
  const elements: unknown[] = [];
  if (count > 0) for (const element of rdd.$elements()) if (elements.push(element) === count) break;
  return elements;
}

function foldParts(rdd: RDD, zero: unknown, add: Fold): unknown[] {
  return rdd.$parts().map((part) => {
    let result = copyOf(zero);
    for (const element of part()) result = add(result, element);
    return result;
  });
}

function reduce(rdd: RDD, combine: Fold, _treeDepth?: number): unknown {
  const results = rdd.$parts().flatMap((part) => {
    const result: unknown[] = [];
    for (const element of part()) result[0] = result.length === 0 ? element : combine(result[0], element);
    return result;
  });
  if (results.length === 0) throw emptyCollection();
  return results.reduce((left, right) => combine(left, right));
}

const aggregate = (rdd: RDD, zero: unknown, add: Fold, merge: Fold, _treeDepth?: number): unknown =>
  foldParts(rdd, zero, add).reduce((left, right) => merge(left, right), copyOf(zero));

/** Holds no more than twice the count, or a few thousand. Ties keep their order. */
function least(rdd: RDD, count: number, compare: (a: unknown, b: unknown) => number): ScalaArray {
  let best: unknown[] = [];
  for (const element of rdd.$elements())
    if (best.push(element) > 2 * count + SPARE_ELEMENTS) best = best.sort(compare).slice(0, count);
  return rdd.$array(best.sort(compare).slice(0, count));
}

export const actions = {
  collect: (rdd: RDD): ScalaArray => rdd.$array(holdAll("all the elements of the RDD", rdd.$elements())),
  toLocalIterator: (rdd: RDD): ScalaIterator<unknown> => iteratorOf(rdd.$elements()),
  count: (rdd: RDD): bigint => BigInt(lengthOf(rdd.$elements())),
  isEmpty: (rdd: RDD): boolean => firstElements(rdd, 1).length === 0,
  first(rdd: RDD): unknown {
    const elements = firstElements(rdd, 1);
    if (elements.length === 0) throw emptyCollection();
    return elements[0];
  },
  take: (rdd: RDD, count: number): ScalaArray => rdd.$array(firstElements(rdd, count)),
  takeOrdered: (rdd: RDD, count: number, ordering: Ordering<unknown>): ScalaArray =>
    least(rdd, count, (a, b) => ordering.compare(a, b)),
  top: (rdd: RDD, count: number, ordering: Ordering<unknown>): ScalaArray =>
    least(rdd, count, (a, b) => ordering.compare(b, a)),
  max: (rdd: RDD, ordering: Ordering<unknown>): unknown => reduce(rdd, (a, b) => (ordering.compare(a, b) >= 0 ? a : b)),
  min: (rdd: RDD, ordering: Ordering<unknown>): unknown => reduce(rdd, (a, b) => (ordering.compare(a, b) <= 0 ? a : b)),
  foreach(rdd: RDD, action: (element: unknown) => void): void {
    for (const element of rdd.$elements()) action(element);
  },
  foreachPartition(rdd: RDD, action: (elements: ScalaIterator<unknown>) => void): void {
    for (const part of rdd.$parts()) action(iteratorOf(part()));
  },
  reduce,
  fold: (rdd: RDD, zero: unknown, combine: Fold): unknown => aggregate(rdd, zero, combine, combine),
  aggregate,
};

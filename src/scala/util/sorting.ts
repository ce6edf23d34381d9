/** Sorts arrays in place. */
import { ArrayOps } from "../collection/mutable/wrapped-array.ts";
import { type Ordering, OrderingCompanion } from "../core/ordering.ts";
import type { ScalaArray } from "../runtime/arrays.ts";

function sort(array: ScalaArray, ordering: Ordering<unknown>): void {
  new ArrayOps(new ArrayOps(array).sorted(ordering) as ScalaArray).copyToArray(array);
}

export const Sorting = {
  sort,
  sortWith: (array: ScalaArray, lessThan: (x: unknown, y: unknown) => boolean): void =>
    sort(array, OrderingCompanion.fromLessThan(lessThan)),
};

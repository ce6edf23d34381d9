/** Groups and sorts the pairs of one partition, in parts if they are too many to hold at once. */
import type { Tuple2 } from "../../scala/core/tuples.ts";
import { hashCode } from "../../scala/runtime/equality.ts";
import { budgetBytes } from "../../scala/runtime/memory-budget.ts";
import { MB } from "../../scala/runtime/memory-limit.ts";
import { withCleanup } from "../../scala/runtime/rollback.ts";
import { hashInt } from "../../sql/columns/row-hash.ts";
import { ElementLists } from "../storage/element-lists.ts";
import { SizeSampler } from "../storage/element-size.ts";

/** Unlike that of the table in which the keys then go. */
const SPLITTING_SEED = 1;

/** How much of a partition is worked on at once. Spark's order of keys holds only up to this, so it is never tiny. */
export const workingBytes = (): number => Math.max(budgetBytes() / 2, MB);

/** Calls `work` on parts of the pairs, each of which has all the pairs of its keys, in their order. */
export function* inPartsByKey<Pair extends Tuple2, Result>(
  pairs: Iterable<Pair>,
  work: (pairs: Iterable<Pair>) => Iterable<Result>,
): Iterable<Result> {
  const whole = ElementLists.of(pairs);
  const count = Math.ceil(whole.bytes / workingBytes());
  if (count <= 1)
    return yield* withCleanup(
      () => work(whole.read(0)),
      () => whole.release(),
    );
  const partOf = ({ _1: key }: Pair): number =>
    key === null ? 0 : (hashInt(hashCode(key), SPLITTING_SEED) >>> 0) % count;
  const parts = withCleanup(
    () =>
      new ElementLists<Pair>((lists) => {
        for (const pair of whole.read(0)) lists.add(partOf(pair), pair);
      }),
    () => whole.release(),
  );
  try {
    parts.spill();
    for (let part = 0; part < count; part++) yield* work(parts.read(part));
  } finally {
    parts.release();
  }
}

/** Ties come from the left first. */
function* mergeTwo<T>(left: Iterable<T>, right: Iterable<T>, compare: (a: T, b: T) => number): Iterable<T> {
  const rights = right[Symbol.iterator]();
  let next = rights.next();
  for (const element of left) {
    for (; !next.done && compare(next.value, element) < 0; next = rights.next()) yield next.value;
    yield element;
  }
  for (; !next.done; next = rights.next()) yield next.value;
}

/** A stable sort, in runs that are then merged. */
export function* sortElements<T>(elements: Iterable<T>, compare: (a: T, b: T) => number): Iterable<T> {
  let last: T[] = [];
  let count = 0;
  const runs = new ElementLists<T>((lists) => {
    const sizes = new SizeSampler();
    let room = workingBytes();
    for (const element of elements) {
      last.push(element);
      room -= sizes.add(element);
      if (room > 0) continue;
      for (const sorted of last.sort(compare)) lists.add(count, sorted);
      lists.spill();
      [last, room] = [[], workingBytes()];
      count++;
    }
  });
  const merged = (from: number, until: number): Iterable<T> => {
    if (until - from === 1) return from === count ? last.sort(compare) : runs.read(from);
    const middle = (from + until) >> 1;
    return mergeTwo(merged(from, middle), merged(middle, until), compare);
  };
  try {
    yield* merged(0, count + 1);
  } finally {
    runs.release();
  }
}

/** The operations of every sequence: positions, order and comparison. */

import { comparatorFrom, type Ordering } from "../../core/ordering.ts";
import { Tuple2 } from "../../core/tuples.ts";
import { equals, hash, stringHash } from "../../runtime/equality.ts";
import { IndexOutOfBoundsException } from "../../runtime/exceptions.ts";
import { finalizeHash, mix } from "../../runtime/murmur.ts";
import { ChainedTable } from "../stores/chained-table.ts";
import { ABSENT } from "../stores/store.ts";
import { combinationsOf, permutationsOf } from "./combinatorics.ts";
import { IterableLike } from "./iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "./iterator.ts";
import { itemsOf, type Predicate } from "./traversable-once.ts";

export function noSuchIndex(index: number): never {
  throw new IndexOutOfBoundsException(String(index));
}

/** A test that is true the first time that it meets each value. */
export function isFirstOccurrence<A>(): Predicate<A> {
  const seen = new ChainedTable<A, true>();
  return (x) => seen.size < seen.with(x, true).size;
}

/** A test that is true once for each occurrence in `items`. */
function occurrenceIn<A>(items: Iterable<A>): Predicate<A> {
  const counts = new ChainedTable<A, number>();
  const add = (x: A, change: number): number => {
    const stored = counts.get(x);
    const count = stored === ABSENT ? 0 : stored;
    counts.with(x, count + change);
    return count;
  };
  for (const x of items) add(x, 1);
  return (x) => add(x, -1) > 0;
}

export abstract class SeqLike<A> extends IterableLike<A> {
  abstract apply(index: number): A;

  isDefinedAt(index: number): boolean {
    return index >= 0 && this.lengthCompare(index) > 0;
  }

  lengthCompare(length: number): number {
    let seen = 0;
    return length < 0 || this.exists(() => ++seen > length) ? 1 : seen - length;
  }

  ":+"(element: A): unknown {
    return this["++"]([element]);
  }
  "+:"(element: A): unknown {
    return this["++:"]([element]);
  }
  padTo(length: number, element: A): unknown {
    return this["++"](new Array<A>(Math.max(length - this.size(), 0)).fill(element));
  }

  updated(index: number, element: A): unknown {
    return this.isDefinedAt(index) ? this.$build(this.$items().with(index, element)) : noSuchIndex(index);
  }

  patch(from: number, that: Iterable<A>, replaced: number): unknown {
    const items = this.$items();
    const start = Math.max(from, 0);
    return this.$build(items.slice(0, start).concat(itemsOf(that), items.slice(start + Math.max(replaced, 0))));
  }

  reverse(): unknown {
    return this.$same(this.$items().toReversed());
  }
  reverseIterator(): ScalaIterator<A> {
    return iteratorOf(this.$items().toReversed());
  }
  reverseMap<B>(f: (x: A) => B): unknown {
    return this.$build(
      this.$items()
        .map((x) => f(x))
        .reverse(),
    );
  }
  distinct(): unknown {
    return this.filter(isFirstOccurrence());
  }
  diff(that: Iterable<A>): unknown {
    return this.filterNot(occurrenceIn(that));
  }
  intersect(that: Iterable<A>): unknown {
    return this.filter(occurrenceIn(that));
  }
  sorted(ordering: Ordering<A>): unknown {
    return this.$same(this.$items().toSorted((x, y) => ordering.compare(x, y)));
  }
  sortBy<B>(key: (x: A) => B, ordering: Ordering<B>): unknown {
    const items = this.$items();
    // Each key is computed once, not at every comparison.
    const keys = items.length < 2 ? [] : items.map((x) => key(x));
    const order = items.map((_, i) => i).sort((i, j) => ordering.compare(keys[i], keys[j]));
    return this.$same(order.map((i) => items[i]));
  }
  sortWith(lessThan: (x: A, y: A) => boolean): unknown {
    return this.$same(this.$items().toSorted(comparatorFrom(lessThan)));
  }
  permutations(): ScalaIterator<unknown> {
    return iteratorOf(permutationsOf(this.$items())).map((items) => this.$same(items));
  }
  combinations(size: number): ScalaIterator<unknown> {
    return iteratorOf(combinationsOf(this.$items(), size)).map((items) => this.$same(items));
  }

  lastIndexWhere(p: Predicate<A>, end = Infinity): number {
    return this.$items().findLastIndex((x, i) => i <= end && p(x));
  }
  lastIndexOf(element: unknown, end = Infinity): number {
    return this.lastIndexWhere((x) => equals(x, element), end);
  }
  startsWith(that: Iterable<A>, offset = 0): boolean {
    const wanted = itemsOf(that);
    return this.iterator().drop(offset).take(wanted.length).sameElements(wanted);
  }
  endsWith(that: Iterable<A>): boolean {
    return this.startsWith(that, this.size() - itemsOf(that).length);
  }
  containsSlice(that: Iterable<A>): boolean {
    return this.indexOfSlice(that) >= 0;
  }
  indexOfSlice(that: Iterable<A>, from = 0): number {
    return this.$slicesAt(that).find((start) => start >= from) ?? -1;
  }
  lastIndexOfSlice(that: Iterable<A>): number {
    return this.$slicesAt(that).at(-1) ?? -1;
  }

  private $slicesAt(that: Iterable<A>): number[] {
    const items = this.$items();
    const wanted = itemsOf(that);
    const starts = Array.from({ length: items.length - wanted.length + 1 }, (_, start) => start);
    return starts.filter((start) => wanted.every((x, i) => equals(items[start + i], x)));
  }

  equals(that: unknown): boolean {
    return this === that || (that instanceof SeqLike && this.sameElements(that));
  }

  hashCode(): number {
    const items = this.$items();
    return finalizeHash(
      items.reduce((mixed, x) => mix(mixed, hash(x)), stringHash("Seq")),
      items.length,
    );
  }
}

/** A sequence that knows its size and reaches any element at once. */
export abstract class IndexedSeqLike<A> extends SeqLike<A> {
  abstract override size(): number;
  /** The element at an index that is known to be in range. */
  abstract $at(index: number): A;

  apply(index: number): A {
    return index >>> 0 < this.size() ? this.$at(index) : noSuchIndex(index);
  }
  override isEmpty(): boolean {
    return this.size() === 0;
  }
  override lengthCompare(length: number): number {
    return this.size() - length;
  }
  override head(): A {
    return this.isEmpty() ? super.head() : this.$at(0);
  }
  override last(): A {
    return this.isEmpty() ? this.head() : this.$at(this.size() - 1);
  }

  override [Symbol.iterator](): Iterator<A> {
    let index = 0;
    const size = this.size();
    return {
      next: () => (index < size ? { done: false, value: this.apply(index++) } : { done: true, value: undefined }),
    };
  }

  override $items(): readonly A[] {
    return this.$range(0, this.size());
  }

  protected $range(from: number, until: number): A[] {
    const items = new Array<A>(Math.max(until - from, 0));
    for (let i = 0; i < items.length; i++) items[i] = this.$at(from + i);
    return items;
  }

  override slice(from: number, until: number): unknown {
    return this.$same(this.$range(Math.max(from, 0), Math.min(until, this.size())));
  }

  override zip<B>(that: Iterable<B>): unknown {
    if (!(that instanceof IndexedSeqLike)) return super.zip(that);
    const own = this.$items();
    const pairs = new Array<Tuple2>(Math.min(own.length, that.size()));
    for (let i = 0; i < pairs.length; i++) pairs[i] = new Tuple2(own[i], that.$at(i));
    return this.$build(pairs);
  }

  override foreach(f: (x: A) => unknown): void {
    for (let i = 0, size = this.size(); i < size; i++) f(this.$at(i));
  }

  override exists(stop: Predicate<A>): boolean {
    for (let i = 0, size = this.size(); i < size; i++) if (stop(this.$at(i))) return true;
    return false;
  }

  override foldLeft<B>(zero: B, op: (sum: B, x: A) => B): B {
    let result = zero;
    for (let i = 0, size = this.size(); i < size; i++) result = op(result, this.$at(i));
    return result;
  }
}

/** What every collection and iterator can answer by looking at its elements: folds, searches and text. */

import type { Numeric } from "../../core/numeric.ts";
import { None, type Option, Some } from "../../core/option.ts";
import type { Ordering } from "../../core/ordering.ts";
import { applyOrMiss, NO_MATCH, type PartialFunctionLike } from "../../core/partial-function.ts";
import { arraySet, type ScalaArray } from "../../runtime/arrays.ts";
import { equals } from "../../runtime/equality.ts";
import { UnsupportedOperationException } from "../../runtime/exceptions.ts";
import { toText } from "../../runtime/text.ts";

export type Predicate<A> = (x: A) => boolean;

/** The elements of any collection, not to be changed or kept. */
export function itemsOf<A>(source: Iterable<A>): readonly A[] {
  if (Array.isArray(source)) return source;
  return (source as Partial<TraversableOnce<A>>).$items?.() ?? Array.from(source);
}

export abstract class TraversableOnce<A> {
  abstract [Symbol.iterator](): Iterator<A>;

  /** All the elements. This may be the collection's own array, so it is not to be changed or kept. */
  $items(): readonly A[] {
    const items: A[] = [];
    this.foreach((x) => items.push(x));
    return items;
  }

  /** Visits elements until `stop` is true of one, and tells whether it was. It ends on endless collections too. */
  exists(stop: Predicate<A>): boolean {
    for (const x of this) if (stop(x)) return true;
    return false;
  }

  foreach(f: (x: A) => unknown): void {
    for (const x of this) f(x);
  }

  size(): number {
    return this.count(() => true);
  }
  length(): number {
    return this.size();
  }
  isEmpty(): boolean {
    return !this.exists(() => true);
  }
  nonEmpty(): boolean {
    return !this.isEmpty();
  }
  forall(p: Predicate<A>): boolean {
    return !this.exists((x) => !p(x));
  }
  contains(element: unknown): boolean {
    return this.exists((x) => equals(x, element));
  }

  count(p: Predicate<A>): number {
    let count = 0;
    this.foreach((x) => {
      if (p(x)) count++;
    });
    return count;
  }

  find(p: Predicate<A>): Option<A> {
    let last: A | undefined;
    const found = this.exists((x) => {
      last = x;
      return p(x);
    });
    return found ? new Some(last as A) : None;
  }

  collectFirst<B>(partial: PartialFunctionLike<A, B>): Option<B> {
    let result: unknown;
    const found = this.exists((x) => {
      result = applyOrMiss(partial, x);
      return result !== NO_MATCH;
    });
    return found ? new Some(result as B) : None;
  }

  indexWhere(p: Predicate<A>, from = 0): number {
    let index = -1;
    return this.exists((x) => ++index >= from && p(x)) ? index : -1;
  }

  indexOf(element: unknown, from = 0): number {
    return this.indexWhere((x) => equals(x, element), from);
  }

  corresponds<B>(that: Iterable<B>, p: (x: A, y: B) => boolean): boolean {
    const others = that[Symbol.iterator]();
    const agree = this.forall((x) => {
      const other = others.next();
      return !other.done && p(x, other.value);
    });
    return agree && others.next().done === true;
  }

  sameElements(that: Iterable<unknown>): boolean {
    return this.corresponds(that, equals);
  }

  foldLeft<B>(zero: B, op: (sum: B, x: A) => B): B {
    let result = zero;
    this.foreach((x) => {
      result = op(result, x);
    });
    return result;
  }

  foldRight<B>(zero: B, op: (x: A, sum: B) => B): B {
    return this.$items().reduceRight((sum, x) => op(x, sum), zero);
  }
  aggregate<B>(zero: () => B, op: (sum: B, x: A) => B, _combine: unknown): B {
    return this.foldLeft(zero(), op);
  }

  /** Refuses an empty collection in the name of an operation. */
  protected $someItems(operation: string): readonly A[] {
    const items = this.$items();
    if (items.length === 0) throw new UnsupportedOperationException(`empty.${operation}`);
    return items;
  }

  reduceLeft(op: (x: A, y: A) => A): A {
    return this.$someItems("reduceLeft").reduce((sum, x) => op(sum, x));
  }
  reduceRight(op: (x: A, y: A) => A): A {
    return this.$someItems("reduceRight").reduceRight((sum, x) => op(x, sum));
  }
  reduceLeftOption(op: (x: A, y: A) => A): Option<A> {
    return this.isEmpty() ? None : new Some(this.reduceLeft(op));
  }
  reduceRightOption(op: (x: A, y: A) => A): Option<A> {
    return this.isEmpty() ? None : new Some(this.reduceRight(op));
  }
  sum(numeric: Numeric<A>): A {
    return this.foldLeft(numeric.zero(), (sum, x) => numeric.plus(sum, x));
  }
  product(numeric: Numeric<A>): A {
    return this.foldLeft(numeric.one(), (product, x) => numeric.times(product, x));
  }
  min(ordering: Ordering<A>): A {
    return this.$someItems("min").reduce((x, y) => ordering.min(x, y));
  }
  max(ordering: Ordering<A>): A {
    return this.$someItems("max").reduce((x, y) => ordering.max(x, y));
  }
  minBy<B>(key: (x: A) => B, ordering: Ordering<B>): A {
    return best(this.$someItems("minBy"), key, (x, y) => ordering.lt(x, y));
  }
  maxBy<B>(key: (x: A) => B, ordering: Ordering<B>): A {
    return best(this.$someItems("maxBy"), key, (x, y) => ordering.gt(x, y));
  }

  mkString(first = "", separator?: string, end = ""): string {
    const texts = this.$items().map(toText);
    return separator === undefined ? texts.join(first) : first + texts.join(separator) + end;
  }

  addString<B extends { append(text: string): B }>(builder: B, first?: string, separator?: string, end?: string): B {
    return builder.append(this.mkString(first, separator, end));
  }

  copyToArray(array: ScalaArray, start = 0, length = Infinity): void {
    const end = Math.min(array.length, start + length);
    let at = start;
    if (at < end)
      this.exists((x) => {
        arraySet(array, at++, x);
        return at === end;
      });
  }
}

function best<A, B>(items: readonly A[], key: (x: A) => B, beats: (x: B, y: B) => boolean): A {
  let winner = items[0];
  let winningKey = key(winner);
  for (let i = 1; i < items.length; i++) {
    const candidate = key(items[i]);
    if (!beats(candidate, winningKey)) continue;
    winner = items[i];
    winningKey = candidate;
  }
  return winner;
}

/**
 * The operations that make one collection from another, written once over arrays. A collection takes part by giving
 * its elements (`$items`) and making results (`$build`). Results are `unknown` here: the declarations type them.
 */

import { None, type Option, Some } from "../../core/option.ts";
import { applyOrMiss, NO_MATCH, type PartialFunctionLike } from "../../core/partial-function.ts";
import { Tuple2, Tuple3 } from "../../core/tuples.ts";
import { IllegalArgumentException } from "../../runtime/exceptions.ts";
import { exhausted, iteratorOf, type ScalaIterator } from "./iterator.ts";
import { itemsOf, type Predicate, TraversableOnce } from "./traversable-once.ts";

export function mapped<A, B>(items: readonly A[], f: (x: A) => B): B[] {
  const results = new Array<B>(items.length);
  for (let i = 0; i < results.length; i++) results[i] = f(items[i]);
  return results;
}

export function filtered<A>(items: readonly A[], p: Predicate<A>): A[] {
  // Cutting an array down once is cheaper than growing it again and again.
  const kept = new Array<A>(items.length);
  let count = 0;
  for (let i = 0; i < items.length; i++) if (p(items[i])) kept[count++] = items[i];
  kept.length = count;
  return kept;
}

export function flatMapped<A, B>(source: TraversableOnce<A>, f: (x: A) => Iterable<B>): B[] {
  const results: B[] = [];
  const add = (y: B): unknown => results.push(y);
  source.foreach((x) => {
    const part = f(x);
    if (part instanceof IterableLike) part.foreach(add);
    else for (const y of itemsOf(part)) add(y);
  });
  return results;
}

export function collected<A, B>(source: TraversableOnce<A>, partial: PartialFunctionLike<A, B>): B[] {
  const results: B[] = [];
  source.foreach((x) => {
    const result = applyOrMiss(partial, x);
    if (result !== NO_MATCH) results.push(result);
  });
  return results;
}

export abstract class IterableLike<A> extends TraversableOnce<A> {
  /** The result of `map` and its kin. It may keep the array. */
  abstract $build(items: unknown[]): unknown;
  abstract stringPrefix(): string;

  /** The result of `filter` and its kin, which hold elements of this collection. */
  $same(items: A[]): unknown {
    return this.$build(items);
  }

  [Symbol.iterator](): Iterator<A> {
    return this.$items()[Symbol.iterator]();
  }
  iterator(): ScalaIterator<A> {
    return iteratorOf({ [Symbol.iterator]: () => this[Symbol.iterator]() });
  }

  head(): A {
    for (const x of this) return x;
    return exhausted();
  }

  last(): A {
    return this.isEmpty() ? this.head() : (this.$items().at(-1) as A);
  }
  headOption(): Option<A> {
    return this.isEmpty() ? None : new Some(this.head());
  }
  lastOption(): Option<A> {
    return this.isEmpty() ? None : new Some(this.last());
  }

  map<B>(f: (x: A) => B): unknown {
    return this.$build(mapped(this.$items(), f));
  }

  flatMap<B>(f: (x: A) => Iterable<B>): unknown {
    return this.$build(flatMapped(this, f));
  }
  flatten<B>(asCollection: (x: A) => Iterable<B>): unknown {
    return this.flatMap(asCollection);
  }
  collect<B>(partial: PartialFunctionLike<A, B>): unknown {
    return this.$build(collected(this, partial));
  }
  "++"(that: Iterable<A>): unknown {
    return this.$build(this.$items().concat(itemsOf(that)));
  }
  "++:"(that: Iterable<A>): unknown {
    return this.$build(itemsOf(that).concat(this.$items()));
  }

  /** Runs one of the iterator's operations. A lazy collection does so only as its elements are asked for. */
  protected $through(operation: (elements: ScalaIterator<A>) => ScalaIterator<unknown>): unknown {
    return this.$build(operation(iteratorOf(this.$items())).$items() as unknown[]);
  }

  zip<B>(that: Iterable<B>): unknown {
    return this.$through((elements) => elements.zip(that));
  }
  zipAll<B>(that: Iterable<B>, own: A, other: B): unknown {
    return this.$through((elements) => elements.zipAll(that, own, other));
  }
  zipWithIndex(): unknown {
    return this.$build(this.$items().map((x, i) => new Tuple2(x, i)));
  }
  scanLeft<B>(zero: B, op: (sum: B, x: A) => B): unknown {
    return this.$through((elements) => elements.scanLeft(zero, op));
  }

  scanRight<B>(zero: B, op: (x: A, sum: B) => B): unknown {
    const sums = iteratorOf(this.$items().toReversed()).scanLeft(zero, (sum, x) => op(x, sum));
    return this.$build(sums.$items().toReversed());
  }

  unzip(asPair: (x: A) => Tuple2): Tuple2 {
    const pairs = this.$items().map((x) => asPair(x));
    return new Tuple2(this.$build(pairs.map(({ _1 }) => _1)), this.$build(pairs.map(({ _2 }) => _2)));
  }

  unzip3(asTriple: (x: A) => Tuple3): Tuple3 {
    const triples = this.$items().map((x) => asTriple(x));
    const column = (name: "_1" | "_2" | "_3"): unknown => this.$build(triples.map((triple) => triple[name]));
    return new Tuple3(column("_1"), column("_2"), column("_3"));
  }

  transpose<B>(asCollection: (x: A) => Iterable<B>): unknown {
    const rows = this.$items().map((x) => itemsOf(asCollection(x)));
    if (rows.some((row) => row.length !== rows[0].length))
      throw new IllegalArgumentException("transpose requires all collections have the same size");
    return this.$build((rows[0] ?? []).map((_, i) => this.$build(rows.map((row) => row[i]))));
  }

  filter(p: Predicate<A>): unknown {
    const kept: A[] = [];
    this.foreach((x) => {
      if (p(x)) kept.push(x);
    });
    return this.$same(kept);
  }

  filterNot(p: Predicate<A>): unknown {
    return this.filter((x) => !p(x));
  }
  withFilter(p: Predicate<A>): unknown {
    return new WithFilter(this, p);
  }

  partition(p: Predicate<A>): Tuple2 {
    const passed: A[] = [];
    const failed: A[] = [];
    this.foreach((x) => (p(x) ? passed : failed).push(x));
    return new Tuple2(this.$same(passed), this.$same(failed));
  }

  slice(from: number, until: number): unknown {
    return this.$same(this.$items().slice(Math.max(from, 0), Math.max(until, 0)));
  }
  take(count: number): unknown {
    return this.slice(0, count);
  }
  drop(count: number): unknown {
    return this.slice(count, Infinity);
  }
  takeRight(count: number): unknown {
    return this.drop(this.size() - count);
  }
  dropRight(count: number): unknown {
    return this.take(this.size() - count);
  }
  splitAt(index: number): Tuple2 {
    return new Tuple2(this.take(index), this.drop(index));
  }
  takeWhile(p: Predicate<A>): unknown {
    return this.take(this.prefixLength(p));
  }
  dropWhile(p: Predicate<A>): unknown {
    return this.drop(this.prefixLength(p));
  }
  span(p: Predicate<A>): Tuple2 {
    return this.splitAt(this.prefixLength(p));
  }
  prefixLength(p: Predicate<A>): number {
    return this.segmentLength(p, 0);
  }

  segmentLength(p: Predicate<A>, from: number): number {
    const end = this.indexWhere((x) => !p(x), from);
    return Math.max((end < 0 ? this.size() : end) - Math.max(from, 0), 0);
  }

  tail(): unknown {
    if (this.isEmpty()) this.$someItems("tail");
    return this.drop(1);
  }

  init(): unknown {
    if (this.isEmpty()) this.$someItems("init");
    return this.dropRight(1);
  }

  tails(): ScalaIterator<unknown> {
    return iteratorOf([...this.$items().keys(), this.size()]).map((i) => this.drop(i));
  }
  inits(): ScalaIterator<unknown> {
    return iteratorOf([...this.$items().keys(), this.size()]).map((i) => this.dropRight(i));
  }
  sliding(size: number, step = 1): ScalaIterator<unknown> {
    return this.iterator()
      .$windows(size, step)
      .map((items) => this.$same(items));
  }
  grouped(size: number): ScalaIterator<unknown> {
    return this.sliding(size, size);
  }

  override toString(): string {
    return this.mkString(`${this.stringPrefix()}(`, ", ", ")");
  }
}

/** What a guard in a `for` makes: each element is tested just before it is used. */
export class WithFilter<A> extends IterableLike<A> {
  constructor(
    protected readonly source: IterableLike<A>,
    protected readonly test: Predicate<A>,
  ) {
    super();
  }

  override [Symbol.iterator](): Iterator<A> {
    return this.source.iterator().filter(this.test)[Symbol.iterator]();
  }
  $build(items: unknown[]): unknown {
    return this.source.$build(items);
  }
  stringPrefix(): string {
    return "WithFilter";
  }

  override foreach(f: (x: A) => unknown): void {
    this.source.foreach((x) => this.test(x) && f(x));
  }
  override map<B>(f: (x: A) => B): unknown {
    return this.$build(this.$mapped(f));
  }
  protected $mapped<B>(f: (x: A) => B): B[] {
    const results: B[] = [];
    this.foreach((x) => results.push(f(x)));
    return results;
  }
}

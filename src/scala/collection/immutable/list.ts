/** The linked list. It redefines the operations that walking its cells does faster than an array would. */

import type { Numeric } from "../../core/numeric.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { UnsupportedOperationException } from "../../runtime/exceptions.ts";
import { Factory } from "../generic/factory.ts";
import { filtered, mapped } from "../generic/iterable-like.ts";
import { noSuchIndex, SeqLike } from "../generic/seq-like.ts";
import { itemsOf, type Predicate } from "../generic/traversable-once.ts";

export abstract class List<A> extends SeqLike<A> {
  $build<B>(items: B[]): List<B> {
    return listOver(items);
  }
  stringPrefix(): string {
    return "List";
  }

  override [Symbol.iterator](): Iterator<A> {
    let list: List<A> = this;
    return {
      next: () => {
        if (list === Nil) return { done: true, value: undefined };
        const cell = list as Cons<A>;
        list = cell.$tail;
        return { done: false, value: cell.$head };
      },
    };
  }

  override $items(): readonly A[] {
    const items: A[] = [];
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) items.push(cell.$head);
    return items;
  }

  override foreach(f: (x: A) => unknown): void {
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) f(cell.$head);
  }

  override exists(stop: Predicate<A>): boolean {
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) if (stop(cell.$head)) return true;
    return false;
  }

  override foldLeft<B>(zero: B, op: (sum: B, x: A) => B): B {
    let result = zero;
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) result = op(result, cell.$head);
    return result;
  }

  override size(): number {
    let size = 0;
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) size++;
    return size;
  }

  override map<B>(f: (x: A) => B): List<B> {
    if (this.isEmpty()) return Nil;
    const first = new Cons(f(this.head()), Nil);
    let last = first;
    for (let cell = cellOf(this.tail()); cell !== END; cell = cellOf(cell.$tail)) {
      const next = new Cons(f(cell.$head), Nil);
      last.$tail = next;
      last = next;
    }
    return first;
  }

  override filter(p: Predicate<A>): List<A> {
    const before = new Cons<A>(undefined as A, Nil);
    let last = before;
    for (let cell = cellOf(this); cell !== END; cell = cellOf(cell.$tail)) {
      if (!p(cell.$head)) continue;
      const next = new Cons(cell.$head, Nil);
      last.$tail = next;
      last = next;
    }
    return before.$tail;
  }

  apply(index: number): A {
    const rest = this.drop(index);
    return index < 0 || rest === Nil ? noSuchIndex(index) : rest.head();
  }

  override drop(count: number): List<A> {
    let cell = cellOf(this);
    for (let left = count; left > 0 && cell !== END; left--) cell = cellOf(cell.$tail);
    return cell;
  }

  override take(count: number): List<A> {
    const items: A[] = [];
    this.exists((x) => items.length >= count || items.push(x) === count);
    return listOver(items);
  }

  // A cell and Nil are also a case class and a case object.
  $fields(): readonly unknown[] {
    return this.isEmpty() ? [] : [this.head(), this.tail()];
  }
  productPrefix(): string {
    return this.isEmpty() ? "Nil" : "::";
  }
  productArity(): number {
    return this.$fields().length;
  }
  productElement(index: number): unknown {
    return listOf(this.$fields()).apply(index);
  }
  canEqual(that: unknown): boolean {
    return that instanceof SeqLike;
  }

  abstract override tail(): List<A>;
  override isEmpty(): boolean {
    return cellOf(this) === END;
  }
  override reverse(): List<A> {
    return Nil["reverse_:::"](this);
  }
  "::"(element: A): List<A> {
    return new Cons(element, this);
  }
  ":::"(prefix: Iterable<A>): List<A> {
    return prepended(itemsOf(prefix), this);
  }
  "reverse_:::"<B>(prefix: List<B>): List<A | B> {
    return prefix.foldLeft<List<A | B>>(this, (list, x) => new Cons(x, list));
  }
  override "+:"(element: A): List<A> {
    return new Cons(element, this);
  }
  override "++"(that: Iterable<A>): List<A> {
    return prepended(this.$items(), listOf(that));
  }
}

export class Cons<A> extends List<A> {
  constructor(
    readonly $head: A,
    public $tail: List<A>,
  ) {
    super();
  }

  override head(): A {
    return this.$head;
  }
  tail(): List<A> {
    return this.$tail;
  }
}

/**
 * A long list that was made all at once. It keeps the array, and makes its cells only when a tail is asked for, because
 * the garbage collector is slow to move a long chain.
 */
class PackedList<A> extends Cons<A> {
  private cells?: List<A>;

  constructor(private readonly items: readonly A[]) {
    super(items[0], Nil);
  }

  // @ts-expect-error: the accessors stand in for a cell's field.
  override get $tail(): List<A> {
    this.cells ??= prepended(this.items, Nil).tail();
    return this.cells;
  }
  override set $tail(_: List<A>) {}

  override $items(): readonly A[] {
    return this.items;
  }
  override [Symbol.iterator](): Iterator<A> {
    return this.items[Symbol.iterator]();
  }
  override size(): number {
    return this.items.length;
  }
  override apply(index: number): A {
    return index >>> 0 < this.items.length ? this.items[index] : noSuchIndex(index);
  }
  override reverse(): List<A> {
    return new PackedList(this.items.toReversed());
  }

  override foreach(f: (x: A) => unknown): void {
    const { items } = this;
    for (let i = 0; i < items.length; i++) f(items[i]);
  }
  override exists(stop: Predicate<A>): boolean {
    return this.items.some((x) => stop(x));
  }
  override foldLeft<B>(zero: B, op: (sum: B, x: A) => B): B {
    return this.items.reduce((sum, x) => op(sum, x), zero);
  }
  override map<B>(f: (x: A) => B): List<B> {
    return new PackedList(mapped(this.items, f));
  }
  override filter(p: Predicate<A>): List<A> {
    return listOver(filtered(this.items, p));
  }
  override sum(numeric: Numeric<A>): A {
    return numeric.$sum(this.items);
  }
}

class EmptyList extends List<never> {
  override head(): never {
    throw new NoSuchElementException("head of empty list");
  }
  override last(): never {
    throw new NoSuchElementException();
  }
  tail(): never {
    throw new UnsupportedOperationException("tail of empty list");
  }
}

export const Nil: List<never> = new EmptyList();

/** Loops compare with Nil, which is quicker than `instanceof`; these two let them read cells without further casts. */
const END: unknown = Nil;
const cellOf = <A>(list: List<A>): Cons<A> => list as Cons<A>;

function prepended<A>(items: readonly A[], rest: List<A>): List<A> {
  let list = rest;
  for (let i = items.length - 1; i >= 0; i--) list = new Cons(items[i], list);
  return list;
}

const SHORTEST_PACKED = 64;

/** A list that may keep this array. */
const listOver = <A>(items: readonly A[]): List<A> =>
  items.length < SHORTEST_PACKED ? prepended(items, Nil) : new PackedList(items);

export function listOf<A>(elements: Iterable<A>): List<A> {
  if (elements instanceof List) return elements;
  const items = itemsOf(elements);
  return listOver(items.length < SHORTEST_PACKED ? items : items.slice());
}

export const ListCompanion = new Factory(listOf);

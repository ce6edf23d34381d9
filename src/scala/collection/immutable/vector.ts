/** The immutable indexed sequence: a window on an array that vectors grown from one another share. */

import type { Numeric } from "../../core/numeric.ts";
import { UnsupportedOperationException } from "../../runtime/exceptions.ts";
import { Factory } from "../generic/factory.ts";
import { filtered } from "../generic/iterable-like.ts";
import { IndexedSeqLike } from "../generic/seq-like.ts";
import { itemsOf, type Predicate } from "../generic/traversable-once.ts";
import { HashTrie } from "../stores/hash-trie.ts";
import { ABSENT, listEntries, type Store } from "../stores/store.ts";

/** A vector that reaches either end of the used slots grows in place, as no other can see beyond them. */
interface Shared<A> {
  readonly slots: A[];
  /** The slots before this one are free. */
  first: number;
  /** `$items` has lent the array out, so it must not grow. */
  lent: boolean;
}

export class Vector<A> extends IndexedSeqLike<A> {
  constructor(
    private readonly shared: Shared<A>,
    private readonly start: number,
    private readonly end: number,
  ) {
    super();
  }

  $build<B>(items: B[]): Vector<B> {
    return vectorOver(items);
  }
  stringPrefix(): string {
    return "Vector";
  }
  size(): number {
    return this.end - this.start;
  }
  $at(index: number): A {
    return this.shared.slots[this.start + index];
  }

  override $items(): readonly A[] {
    const { shared } = this;
    if (this.size() < shared.slots.length) return this.copy();
    shared.lent = true;
    return shared.slots;
  }

  private copy(): A[] {
    return this.shared.slots.slice(this.start, this.end);
  }

  override head(): A {
    if (this.isEmpty()) throw new UnsupportedOperationException("empty.head");
    return this.$at(0);
  }

  override last(): A {
    if (this.isEmpty()) throw new UnsupportedOperationException("empty.last");
    return super.last();
  }

  override slice(from: number, until: number): Vector<A> {
    const start = Math.min(this.start + Math.max(from, 0), this.end);
    return new Vector(this.shared, start, Math.max(start, Math.min(this.start + until, this.end)));
  }

  override filter(p: Predicate<A>): Vector<A> {
    return vectorOver(filtered(this.$items(), p));
  }

  override sum(numeric: Numeric<A>): A {
    return numeric.$sum(this.$items());
  }

  override updated(index: number, element: A): unknown {
    if (this.size() <= 128 || index >>> 0 >= this.size()) return super.updated(index, element);
    return new PatchedVector(this, new HashTrie<number, A>().with(index, element));
  }

  override ":+"(element: A): Vector<A> {
    return this["++"]([element]);
  }

  override "++"(that: Iterable<A>): Vector<A> {
    const added = itemsOf(that);
    const { shared } = this;
    if (shared.lent || this.end < shared.slots.length) return vectorOver(this.copy().concat(added));
    for (const element of added) shared.slots.push(element);
    return new Vector(shared, this.start, shared.slots.length);
  }

  override "+:"(element: A): Vector<A> {
    const { shared } = this;
    if (shared.first === this.start && shared.first > 0) {
      shared.slots[--shared.first] = element;
      return new Vector(shared, shared.first, this.end);
    }
    const room = this.size();
    const slots = new Array<A>(room + 1).fill(element).concat(this.copy());
    return new Vector({ slots, first: room, lent: false }, room, slots.length);
  }
}

/** A long vector with some elements replaced. It gets an array of its own once that costs little for each replacement. */
class PatchedVector<A> extends Vector<A> {
  private flattened?: Vector<A>;

  constructor(
    private readonly base: Vector<A>,
    private readonly patches: Store<number, A>,
  ) {
    super({ slots: [], first: 0, lent: true }, 0, base.size());
  }

  private flat(): Vector<A> {
    if (!this.flattened) {
      const slots = this.base.$items().slice();
      for (const [index, element] of listEntries(this.patches, (i, x) => [i, x] as const)) slots[index] = element;
      this.flattened = vectorOver(slots);
    }
    return this.flattened;
  }

  override $at(index: number): A {
    const patch = this.patches.get(index);
    return patch === ABSENT ? this.base.$at(index) : patch;
  }
  override updated(index: number, element: A): unknown {
    if (this.patches.size * 32 > this.size() || index >>> 0 >= this.size()) return this.flat().updated(index, element);
    return new PatchedVector(this.base, this.patches.with(index, element));
  }
  override $items(): readonly A[] {
    return this.flat().$items();
  }
  override slice(from: number, until: number): Vector<A> {
    return this.flat().slice(from, until);
  }
  override "++"(that: Iterable<A>): Vector<A> {
    return this.flat()["++"](that);
  }
  override "+:"(element: A): Vector<A> {
    return this.flat()["+:"](element);
  }
}

/** A vector that keeps this array. */
export const vectorOver = <A>(slots: A[]): Vector<A> => new Vector({ slots, first: 0, lent: false }, 0, slots.length);
export const vectorOf = <A>(elements: Iterable<A>): Vector<A> =>
  elements instanceof Vector ? elements : vectorOver(itemsOf(elements).slice());
export const VectorCompanion = new Factory(vectorOf);

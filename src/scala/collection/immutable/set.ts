/** The operations of every set, and the set that `Set(...)` makes. */

import type { Ordering } from "../../core/ordering.ts";
import { combinationsOf } from "../generic/combinatorics.ts";
import { Factory } from "../generic/factory.ts";
import { iteratorOf, type ScalaIterator } from "../generic/iterator.ts";
import { Keyed } from "../generic/keyed.ts";
import { itemsOf } from "../generic/traversable-once.ts";
import { addWhileBuilding, ListStore } from "../stores/hash-trie.ts";
import { SearchTree } from "../stores/search-tree.ts";
import type { Store } from "../stores/store.ts";

export class ScalaSet<A> extends Keyed<A, A, unknown> {
  constructor(store: Store<A, unknown> = new ListStore()) {
    super(store);
  }

  protected $element(key: A): A {
    return key;
  }
  protected $put(store: Store<A, unknown>, element: A): Store<A, unknown> {
    return store.with(element, true);
  }
  $keyOf(element: A): A {
    return element;
  }

  /** Without an ordering for the new elements, a sorted set gives a plain one. */
  $build(items: unknown[]): unknown {
    return this.$store instanceof SearchTree ? this.$unsorted()["++="](items as A[]) : this.$same(items as A[]);
  }

  protected $unsorted(): ScalaSet<A> {
    return SetCompanion.empty() as ScalaSet<A>;
  }
  stringPrefix(): string {
    return "Set";
  }
  apply(element: A): boolean {
    return this.contains(element);
  }
  override "++"(that: Iterable<A>): this {
    return this.plusAll(that);
  }
  intersect(that: ScalaSet<A>): unknown {
    return this.filter((x) => that.contains(x));
  }
  subsetOf(that: ScalaSet<A>): boolean {
    return this.forall((x) => that.contains(x));
  }

  subsets(size?: number): ScalaIterator<this> {
    const items = this.$items();
    const sizes = size === undefined ? [...items.keys(), items.length] : [size];
    return iteratorOf(sizes)
      .flatMap((each) => combinationsOf(items, each))
      .map((subset) => this.$same(subset));
  }

  mapSorted(f: (x: A) => A, ordering: Ordering<A>): this {
    return this.$over(new SearchTree(ordering))["++="](this.$items().map((x) => f(x)));
  }

  equals(that: unknown): boolean {
    return that instanceof ScalaSet && that.size() === this.size() && this.subsetOf(that);
  }
  hashCode(): number {
    return this.$unorderedHash("Set");
  }
}

export class ImmutableSet<A> extends ScalaSet<A> {}

export function setOf<A>(elements: Iterable<A>): ImmutableSet<A> {
  let store: Store<A, unknown> = new ListStore();
  for (const element of itemsOf(elements)) store = addWhileBuilding(store, element, true);
  return new ImmutableSet(store);
}

export const setFactory = <S extends ScalaSet<unknown>>(Kind: new () => S): Factory<S> =>
  new Factory((items) => new Kind()["++="](items));
export const SetCompanion = setFactory(ImmutableSet);
export const ImmutableSetCompanion = setFactory(ImmutableSet);

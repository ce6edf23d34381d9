/** Java's sets. Each wraps a Scala set. */

import type { ScalaSet } from "../collection/immutable/set.ts";
import { MutableSet } from "../collection/mutable/maps-and-sets.ts";
import { LinkedTable } from "../collection/stores/chained-table.ts";
import { SearchTree } from "../collection/stores/search-tree.ts";
import { Comparator, naturalOrder } from "../core/comparator.ts";
import { orderingOf } from "../core/ordering.ts";
import { Collection, noElement, refuseModification } from "./collection.ts";
import { hashOrZero, JavaHashTable } from "./hash-table.ts";

export class SetAsScala<A> extends MutableSet<A> {}

export abstract class JavaSet<A> extends Collection<A> {
  $removeVisited(_index: number, element: A): void {
    this.remove(element);
  }
  equals(that: unknown): boolean {
    return that instanceof JavaSet && that.size() === this.size() && this.containsAll(that);
  }
  hashCode(): number {
    return this.$items().reduce((sum, x) => (sum + hashOrZero(x)) | 0, 0);
  }
}

export class SetWrapper<A> extends JavaSet<A> {
  constructor(readonly $set: ScalaSet<A>) {
    super();
  }

  private $mutable(): MutableSet<A> {
    return this.$set instanceof MutableSet ? this.$set : refuseModification();
  }
  $items(): readonly A[] {
    return this.$set.$items();
  }
  size(): number {
    return this.$set.size();
  }
  override contains(element: unknown): boolean {
    return this.$set.contains(element);
  }
  override add(element: A): boolean {
    return this.$mutable().add(element);
  }
  override remove(element: unknown): boolean {
    return this.$mutable().remove(element as A);
  }
}

export class HashSet<A> extends SetWrapper<A> {
  constructor(source: Collection<A> | number = 16) {
    const capacity = typeof source === "number" ? source : Math.max(Math.floor(source.size() / 0.75) + 1, 16);
    super(new SetAsScala(new JavaHashTable(capacity)));
    if (source instanceof Collection) this.addAll(source);
  }
}

export class LinkedHashSet<A> extends SetWrapper<A> {
  constructor(source?: Collection<A> | number) {
    super(new SetAsScala(new LinkedTable()));
    if (source instanceof Collection) this.addAll(source);
  }
}

/** The store for a sorted collection's constructor argument: a comparator, a sorted store to imitate, or neither. */
export function treeFor<K, V>(source: unknown): SearchTree<K, V> {
  if (source instanceof SearchTree) return new SearchTree(source.ordering);
  const order = source instanceof Comparator ? source : naturalOrder;
  return new SearchTree(orderingOf((x, y) => order.compare(x, y)));
}

export class TreeSet<A> extends SetWrapper<A> {
  constructor(source?: Collection<A> | Comparator<A>) {
    super(new SetAsScala(treeFor(source instanceof TreeSet ? source.$set.$store : source)));
    if (source instanceof Collection) this.addAll(source);
  }

  private $tree(): SearchTree<A, unknown> {
    return this.$set.$store as SearchTree<A, unknown>;
  }
  private $poll(index: number): A | null {
    if (this.isEmpty()) return null;
    const { key } = this.$tree().at(index);
    this.remove(key);
    return key;
  }

  first(): A {
    return this.isEmpty() ? noElement() : this.$tree().at(0).key;
  }
  last(): A {
    return this.isEmpty() ? noElement() : this.$tree().at(this.size() - 1).key;
  }
  pollFirst(): A | null {
    return this.$poll(0);
  }
  pollLast(): A | null {
    return this.$poll(this.size() - 1);
  }
  floor(element: A): A | null {
    return this.$tree().before(element, true)?.key ?? null;
  }
  lower(element: A): A | null {
    return this.$tree().before(element, false)?.key ?? null;
  }
  ceiling(element: A): A | null {
    return this.$tree().after(element, true)?.key ?? null;
  }
  higher(element: A): A | null {
    return this.$tree().after(element, false)?.key ?? null;
  }
}

/** The mutable maps and sets: hashed, linked and sorted. */

import type { Option } from "../../core/option.ts";
import type { Ordering } from "../../core/ordering.ts";
import type { Tuple2 } from "../../core/tuples.ts";
import type { IterableLike } from "../generic/iterable-like.ts";
import type { Predicate } from "../generic/traversable-once.ts";
import { MapValues, mapFactory, ScalaMap } from "../immutable/map.ts";
import { SortedFactory } from "../immutable/maps-and-sets.ts";
import { ScalaSet, setFactory } from "../immutable/set.ts";
import { ChainedTable, LinkedTable } from "../stores/chained-table.ts";
import { FlatTable } from "../stores/flat-table.ts";
import { SearchTree } from "../stores/search-tree.ts";
import { ABSENT, type Store } from "../stores/store.ts";
import { ArrayBuffer } from "./buffers.ts";

export abstract class MutableMap<K, V> extends ScalaMap<K, V> {
  protected override $fork(): Store<K, V> {
    return this.$copy();
  }
  override $build(items: unknown[]): unknown {
    return new ArrayBuffer(items);
  }
  override $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return new HashMap<K, V>()["++="](pairs);
  }

  update(key: K, value: V): void {
    this.$store = this.$store.with(key, value);
  }

  put(key: K, value: V): Option<V> {
    const old = this.get(key);
    this.update(key, value);
    return old;
  }

  remove(key: K): Option<V> {
    const old = this.get(key);
    this["-="](key);
    return old;
  }

  getOrElseUpdate(key: K, compute: () => V): V {
    const found = this.$store.get(key);
    if (found !== ABSENT) return found;
    const value = compute();
    this.update(key, value);
    return value;
  }

  retain(p: (key: K, value: V) => boolean): this {
    this.foreach(({ _1, _2 }) => p(_1, _2) || this["-="](_1));
    return this;
  }

  override transform(f: (key: K, value: V) => V): this {
    this.foreach(({ _1, _2 }) => this.update(_1, f(_1, _2)));
    return this;
  }
}

export class HashMap<K, V> extends MutableMap<K, V> {
  constructor() {
    super(new ChainedTable());
  }
  override values(): IterableLike<V> {
    return this.$default ? super.values() : new MapValues(this, "HashMap");
  }
}

export class LinkedHashMap<K, V> extends MutableMap<K, V> {
  constructor() {
    super(new LinkedTable());
  }
  override $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$same([...pairs]);
  }
}

export class TreeMap<K, V> extends MutableMap<K, V> {
  constructor(ordering: Ordering<K>) {
    super(new SearchTree(ordering));
  }
  override stringPrefix(): string {
    return "TreeMap";
  }
}

export abstract class MutableSet<A> extends ScalaSet<A> {
  protected override $fork(): Store<A, unknown> {
    return this.$copy();
  }
  protected override $unsorted(): ScalaSet<A> {
    return new HashSet();
  }

  add(element: A): boolean {
    return this.size() < this["+="](element).size();
  }
  remove(element: A): boolean {
    return this.size() > this["-="](element).size();
  }
  update(element: A, included: boolean): void {
    this[included ? "+=" : "-="](element);
  }
  retain(p: Predicate<A>): void {
    this.foreach((x) => p(x) || this["-="](x));
  }
}

export class HashSet<A> extends MutableSet<A> {
  constructor() {
    super(new FlatTable());
  }
}

export class LinkedHashSet<A> extends MutableSet<A> {
  constructor() {
    super(new LinkedTable());
  }
}

export class TreeSet<A> extends MutableSet<A> {
  constructor(ordering: Ordering<A>) {
    super(new SearchTree(ordering));
  }
  override stringPrefix(): string {
    return "TreeSet";
  }
}

export const MutableMapCompanion = mapFactory(HashMap);
export const HashMapCompanion = mapFactory(HashMap);
export const LinkedHashMapCompanion = mapFactory(LinkedHashMap);
export const TreeMapCompanion = new SortedFactory(TreeMap);
export const SortedMapCompanion = new SortedFactory(TreeMap);
export const MutableSetCompanion = setFactory(HashSet);
export const HashSetCompanion = setFactory(HashSet);
export const LinkedHashSetCompanion = setFactory(LinkedHashSet);
export const TreeSetCompanion = new SortedFactory(TreeSet);
export const SortedSetCompanion = new SortedFactory(TreeSet);

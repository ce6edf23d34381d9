/** The immutable maps and sets that a program asks for by name: hashed, in order of arrival, and sorted. */
import type { Ordering } from "../../core/ordering.ts";
import type { Tuple2 } from "../../core/tuples.ts";
import type { Keyed } from "../generic/keyed.ts";
import { HashTrie, ListStore } from "../stores/hash-trie.ts";
import { SearchTree } from "../stores/search-tree.ts";
import { ImmutableMap, mapFactory, type ScalaMap } from "./map.ts";
import { ImmutableSet, type ScalaSet, setFactory } from "./set.ts";

export class HashMap<K, V> extends ImmutableMap<K, V> {
  constructor() {
    super(new HashTrie());
  }
  override $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$same([...pairs]);
  }
}

export class ListMap<K, V> extends ImmutableMap<K, V> {
  constructor() {
    super(new ListStore(Infinity));
  }
  override $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$same([...pairs]);
  }
  override stringPrefix(): string {
    return "ListMap";
  }
}

export class TreeMap<K, V> extends ImmutableMap<K, V> {
  constructor(ordering: Ordering<K>) {
    super(new SearchTree(ordering));
  }
  override keySet(): ScalaSet<K> {
    return new TreeSet(this.ordering()).$over(this.$store);
  }
}

export class HashSet<A> extends ImmutableSet<A> {
  constructor() {
    super(new HashTrie());
  }
}

export class ListSet<A> extends ImmutableSet<A> {
  constructor() {
    super(new ListStore(Infinity));
  }
  override stringPrefix(): string {
    return "ListSet";
  }
}

export class TreeSet<A> extends ImmutableSet<A> {
  constructor(ordering: Ordering<A>) {
    super(new SearchTree(ordering));
  }
  override stringPrefix(): string {
    return "TreeSet";
  }
}

export class SortedFactory<C extends Keyed<unknown, unknown, unknown>> {
  constructor(private readonly Kind: new (ordering: Ordering<unknown>) => C) {}

  apply(elements: unknown[], ordering: Ordering<unknown>): C {
    return this.empty(ordering)["++="](elements);
  }
  empty(ordering: Ordering<unknown>): C {
    return new this.Kind(ordering);
  }
}

export const HashMapCompanion = mapFactory(HashMap);
export const ListMapCompanion = mapFactory(ListMap);
export const TreeMapCompanion = new SortedFactory(TreeMap);
export const SortedMapCompanion = new SortedFactory(TreeMap);
export const HashSetCompanion = setFactory(HashSet);
export const ListSetCompanion = setFactory(ListSet);
export const TreeSetCompanion = new SortedFactory(TreeSet);
export const SortedSetCompanion = new SortedFactory(TreeSet);

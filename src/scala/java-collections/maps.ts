/** Java's maps, each wrapping a Scala map, with their entries and their views of keys and values. */
import { ImmutableMap, type ScalaMap } from "../collection/immutable/map.ts";
import { MutableMap } from "../collection/mutable/maps-and-sets.ts";
import { LinkedTable } from "../collection/stores/chained-table.ts";
import type { SearchTree } from "../collection/stores/search-tree.ts";
import { ABSENT, listEntries, type Store } from "../collection/stores/store.ts";
import type { Comparator } from "../core/comparator.ts";
import { IllegalArgumentException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { Collection, noElement, refuseModification } from "./collection.ts";
import { hashOrZero, JavaHashTable, sameValue } from "./hash-table.ts";
import { HashSet, JavaSet, treeFor } from "./sets.ts";

export class MapAsScala<K, V> extends MutableMap<K, V> {}

export class Entry<K, V> {
  constructor(
    private readonly owner: JavaMap<K, V>,
    private readonly key: K,
    private value: V,
  ) {}

  getKey(): K {
    return this.key;
  }
  getValue(): V {
    return this.value;
  }
  setValue(value: V): V | null {
    this.value = value;
    return this.owner.put(this.key, value);
  }
  equals(that: unknown): boolean {
    return that instanceof Entry && sameValue(this.key, that.key) && sameValue(this.value, that.value);
  }
  hashCode(): number {
    return hashOrZero(this.key) ^ hashOrZero(this.value);
  }
  toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}

class KeySet<K> extends JavaSet<K> {
  constructor(private readonly owner: JavaMap<K, unknown>) {
    super();
  }
  $items(): readonly K[] {
    return listEntries(this.owner.$map.$store, (key) => key);
  }
  size(): number {
    return this.owner.size();
  }
  override contains(key: unknown): boolean {
    return this.owner.containsKey(key);
  }
  override remove(key: unknown): boolean {
    const had = this.contains(key);
    this.owner.remove(key);
    return had;
  }
}

class EntrySet<K, V> extends JavaSet<Entry<K, V>> {
  constructor(private readonly owner: JavaMap<K, V>) {
    super();
  }
  $items(): readonly Entry<K, V>[] {
    return listEntries(this.owner.$map.$store, (key, value) => new Entry(this.owner, key, value));
  }
  size(): number {
    return this.owner.size();
  }
  override $removeVisited(_index: number, entry: Entry<K, V>): void {
    this.owner.remove(entry.getKey());
  }
}

class ValueCollection<K, V> extends Collection<V> {
  constructor(private readonly owner: JavaMap<K, V>) {
    super();
  }
  $items(): readonly V[] {
    return listEntries(this.owner.$map.$store, (_, value) => value);
  }
  size(): number {
    return this.owner.size();
  }
  $removeVisited(index: number): void {
    this.owner.remove(this.owner.keySet().$items()[index]);
  }
}

export class JavaMap<K, V> {
  constructor(readonly $map: ScalaMap<K, V>) {}

  private $mutable(): MutableMap<K, V> {
    return this.$map instanceof MutableMap ? this.$map : refuseModification();
  }
  /** Null removes the key, as in `compute` and `merge`. */
  private $settle(key: K, value: V | null): V | null {
    if (value === null) this.remove(key);
    else this.put(key, value);
    return value;
  }

  size(): number {
    return this.$map.size();
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  containsKey(key: unknown): boolean {
    return this.$map.contains(key);
  }
  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }
  get(key: unknown, fallback: V | null = null): V | null {
    const value = this.$map.$store.get(key as K);
    return value === ABSENT ? fallback : value;
  }

  put(key: K, value: V): V | null {
    const old = this.get(key);
    this.$mutable().update(key, value);
    return old;
  }

  remove(key: unknown): V | null {
    const old = this.get(key);
    this.$mutable()["-="](key as K);
    return old;
  }

  putAll(that: JavaMap<K, V>): void {
    this.$mutable()["++="](that.$map);
  }
  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }
  replace(key: K, value: V): V | null {
    return this.containsKey(key) ? this.put(key, value) : null;
  }
  merge(key: K, value: V, combine: (old: V, added: V) => V): V | null {
    const old = this.get(key);
    return this.$settle(key, old === null ? value : combine(old, value));
  }
  compute(key: K, f: (key: K, old: V | null) => V): V | null {
    return this.$settle(key, f(key, this.get(key)));
  }
  computeIfAbsent(key: K, f: (key: K) => V): V | null {
    return this.get(key) ?? this.$settle(key, f(key));
  }
  clear(): void {
    this.keySet().clear();
  }
  forEach(action: (key: K, value: V) => unknown): void {
    this.entrySet().forEach((entry) => void action(entry.getKey(), entry.getValue()));
  }

  keySet(): JavaSet<K> {
    return new KeySet(this as JavaMap<K, unknown>);
  }
  values(): Collection<V> {
    return new ValueCollection(this);
  }
  entrySet(): JavaSet<Entry<K, V>> {
    return new EntrySet(this);
  }

  equals(that: unknown): boolean {
    if (!(that instanceof JavaMap) || that.size() !== this.size()) return false;
    return this.$map.forall(({ _1, _2 }) => that.containsKey(_1) && sameValue(_2, that.get(_1)));
  }
  hashCode(): number {
    return this.entrySet().hashCode();
  }
  toString(): string {
    return `{${this.entrySet().$items().join(", ")}}`;
  }
}

export const JavaMapCompanion = { Entry };

abstract class StoredMap<K, V> extends JavaMap<K, V> {
  constructor(store: Store<K, V>, source: unknown) {
    super(new MapAsScala(store));
    if (source instanceof JavaMap) this.putAll(source);
  }
}

export class HashMap<K, V> extends StoredMap<K, V> {
  constructor(source: JavaMap<K, V> | number = 16) {
    if (typeof source === "number" && source < 0)
      throw new IllegalArgumentException(`Illegal initial capacity: ${source}`);
    const capacity = typeof source === "number" ? source : source.isEmpty() ? 16 : Math.floor(source.size() / 0.75 + 1);
    super(new JavaHashTable(capacity), source);
  }
}

export class LinkedHashMap<K, V> extends StoredMap<K, V> {
  constructor(source?: JavaMap<K, V> | number) {
    super(new LinkedTable(), source);
  }
}

export class TreeMap<K, V> extends StoredMap<K, V> {
  constructor(source?: JavaMap<K, V> | Comparator<K>) {
    super(treeFor(source instanceof TreeMap ? source.$map.$store : source), source);
  }

  private $tree(): SearchTree<K, V> {
    return this.$map.$store as SearchTree<K, V>;
  }
  private $entryAt(index: number): Entry<K, V> | null {
    if (this.isEmpty()) return null;
    const { key, value } = this.$tree().at(index);
    return new Entry(this, key, value);
  }
  /** Java's part follows later changes; this one is a copy, and refuses changes so that none is lost. */
  private $part(tree: SearchTree<K, V>): JavaMap<K, V> {
    return new JavaMap(new ImmutableMap(tree));
  }

  firstEntry(): Entry<K, V> | null {
    return this.$entryAt(0);
  }
  lastEntry(): Entry<K, V> | null {
    return this.$entryAt(this.size() - 1);
  }
  firstKey(): K {
    return (this.firstEntry() ?? noElement()).getKey();
  }
  lastKey(): K {
    return (this.lastEntry() ?? noElement()).getKey();
  }
  floorKey(key: K): K | null {
    return this.$tree().before(key, true)?.key ?? null;
  }
  lowerKey(key: K): K | null {
    return this.$tree().before(key, false)?.key ?? null;
  }
  ceilingKey(key: K): K | null {
    return this.$tree().after(key, true)?.key ?? null;
  }
  higherKey(key: K): K | null {
    return this.$tree().after(key, false)?.key ?? null;
  }
  headMap(high: K): JavaMap<K, V> {
    return this.$part(this.$tree().below(high, false));
  }
  tailMap(low: K): JavaMap<K, V> {
    return this.$part(this.$tree().from(low));
  }
  subMap(low: K, high: K): JavaMap<K, V> {
    return this.$part(this.$tree().from(low).below(high, false));
  }
}

export class Properties extends HashMap<unknown, unknown> {
  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === "string" ? value : fallback;
  }

  stringPropertyNames(): JavaSet<unknown> {
    const names = new HashSet();
    for (const { _1: key, _2: value } of this.$map)
      if (typeof key === "string" && typeof value === "string") names.add(key);
    return names;
  }
}

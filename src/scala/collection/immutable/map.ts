/** The operations of every map, and the map that `Map(...)` makes. */

import { None, type Option, Some } from "../../core/option.ts";
import type { Ordering } from "../../core/ordering.ts";
import type { PartialFunctionLike } from "../../core/partial-function.ts";
import { Tuple2 } from "../../core/tuples.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { equals } from "../../runtime/equality.ts";
import { toText } from "../../runtime/text.ts";
import { Factory } from "../generic/factory.ts";
import { collected, flatMapped, IterableLike, WithFilter } from "../generic/iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "../generic/iterator.ts";
import { Keyed } from "../generic/keyed.ts";
import type { Predicate } from "../generic/traversable-once.ts";
import { addWhileBuilding, ListStore } from "../stores/hash-trie.ts";
import { SearchTree } from "../stores/search-tree.ts";
import { ABSENT, type Absent, copyInto, listEntries, type Store } from "../stores/store.ts";
import { listOf } from "./list.ts";
import { ImmutableSet, type ScalaSet } from "./set.ts";

export class ScalaMap<K, V> extends Keyed<Tuple2<K, V>, K, V> {
  /** What `apply` gives for a key that is missing. */
  protected $default?: (key: K) => V;

  constructor(store: Store<K, V> = new ListStore()) {
    super(store);
  }

  protected $element(key: K, value: V): Tuple2<K, V> {
    return new Tuple2(key, value);
  }
  protected $put(store: Store<K, V>, pair: Tuple2<K, V>): Store<K, V> {
    return store.with(pair._1, pair._2);
  }
  $keyOf(pair: Tuple2<K, V>): K {
    return pair._1;
  }
  $build(items: unknown[]): unknown {
    return listOf(items);
  }
  stringPrefix(): string {
    return "Map";
  }

  override $over(store: Store<K, V>): this {
    const made = super.$over(store);
    made.$default = this.$default;
    return made;
  }

  /** The map that `map` and its kin make of pairs. */
  $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return mapOf(pairs);
  }

  apply(key: K): V {
    const value = this.$store.get(key);
    return value === ABSENT ? this.default(key) : value;
  }

  default(key: K): V {
    if (this.$default) return this.$default(key);
    throw new NoSuchElementException(`key not found: ${toText(key)}`);
  }

  get(key: K): Option<V> {
    const value = this.$store.get(key);
    return value === ABSENT ? None : new Some(value);
  }

  getOrElse<B>(key: K, fallback: () => B): V | B {
    const value = this.$store.get(key);
    return value === ABSENT ? fallback() : value;
  }

  isDefinedAt(key: K): boolean {
    return this.contains(key);
  }
  updated(key: K, value: V): this {
    return this.$over(this.$fork().with(key, value));
  }
  withDefaultValue(value: V): this {
    return this.withDefault(() => value);
  }

  withDefault(fallback: (key: K) => V): this {
    const made = this.$over(this.$store);
    made.$default = fallback;
    return made;
  }

  keySet(): ScalaSet<K> {
    return new ImmutableSet<K>(
      new StoreView(
        () => this.$store,
        (value) => value,
      ),
    );
  }
  keysIterator(): ScalaIterator<K> {
    return iteratorOf(listEntries(this.$store, (key) => key));
  }
  values(): IterableLike<V> {
    return new MapValues(this, "MapLike.DefaultValuesIterable");
  }
  valuesIterator(): ScalaIterator<V> {
    return this.values().iterator();
  }
  mapValues<W>(f: (value: V) => W): ScalaMap<K, W> {
    return new ImmutableMap(new StoreView(() => this.$store, f));
  }
  filterKeys(p: Predicate<K>): ScalaMap<K, V> {
    return new ImmutableMap(
      new StoreView(
        () => this.$store,
        (value) => value,
        p,
      ),
    );
  }
  transform(f: (key: K, value: V) => V): this {
    return this.$same(listEntries(this.$store, (key, value) => new Tuple2(key, f(key, value))));
  }

  mapPairs(f: (pair: Tuple2<K, V>) => Tuple2<K, V>): ScalaMap<K, V> {
    return this.$ofPairs(this.$items().map((pair) => f(pair)));
  }
  flatMapPairs(f: (pair: Tuple2<K, V>) => Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$ofPairs(flatMapped(this, f));
  }
  collectPairs(partial: PartialFunctionLike<Tuple2<K, V>, Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$ofPairs(collected(this, partial));
  }
  zipPairs(that: Iterable<unknown>): unknown {
    return mapOf(this.iterator().zip(that));
  }
  zipPairsWithIndex(): unknown {
    return mapOf(this.iterator().zipWithIndex());
  }
  mapSorted(f: (pair: Tuple2<K, V>) => Tuple2<K, V>, ordering: Ordering<K>): this {
    return this.$over(new SearchTree(ordering))["++="](this.$items().map((pair) => f(pair)));
  }
  override withFilter(p: Predicate<Tuple2<K, V>>): unknown {
    return new FilteredPairs(this, p, this);
  }

  equals(that: unknown): boolean {
    return (
      that instanceof ScalaMap &&
      that.size() === this.size() &&
      !this.$store.some((key, value) => !equals(value, that.$store.get(key)))
    );
  }

  hashCode(): number {
    return this.$unorderedHash("Map");
  }

  override mkString(first = "", separator?: string, end = ""): string {
    return iteratorOf(listEntries(this.$store, (key, value) => `${toText(key)} -> ${toText(value)}`)).mkString(
      first,
      separator,
      end,
    );
  }
}

export class ImmutableMap<K, V> extends ScalaMap<K, V> {}

class FilteredPairs<K, V> extends WithFilter<Tuple2<K, V>> {
  constructor(
    source: IterableLike<Tuple2<K, V>>,
    test: Predicate<Tuple2<K, V>>,
    private readonly origin: ScalaMap<K, V>,
  ) {
    super(source, test);
  }

  override withFilter(p: Predicate<Tuple2<K, V>>): unknown {
    return new FilteredPairs(this, p, this.origin);
  }
  mapPairs(f: (pair: Tuple2<K, V>) => Tuple2<K, V>): unknown {
    return this.origin.$ofPairs(this.$mapped(f));
  }
  flatMapPairs(f: (pair: Tuple2<K, V>) => Iterable<Tuple2<K, V>>): unknown {
    return this.origin.$ofPairs(flatMapped(this, f));
  }
  mapSorted(f: (pair: Tuple2<K, V>) => Tuple2<K, V>, ordering: Ordering<K>): unknown {
    return this.origin.$over(new SearchTree(ordering))["++="](this.$mapped(f));
  }
}

export class MapValues<K, V> extends IterableLike<V> {
  constructor(
    private readonly owner: ScalaMap<K, V>,
    private readonly prefix: string,
  ) {
    super();
  }

  override $items(): readonly V[] {
    return listEntries(this.owner.$store, (_, value) => value);
  }
  $build(items: unknown[]): unknown {
    return listOf(items);
  }
  stringPrefix(): string {
    return this.prefix;
  }
}

/** Follows another store, and as in Scala 2.12 maps a value each time that it is read. */
class StoreView<K, V, W> implements Store<K, W> {
  constructor(
    private readonly source: () => Store<K, V>,
    private readonly f: (value: V) => W,
    private readonly shows?: Predicate<K>,
  ) {}

  get size(): number {
    return this.shows ? listEntries(this, (key) => key).length : this.source().size;
  }

  get(key: K): W | Absent {
    const value = this.source().get(key);
    return value === ABSENT || this.shows?.(key) === false ? ABSENT : this.f(value);
  }

  with(key: K, value: W): Store<K, W> {
    return copyInto(this.cleared(), this).with(key, value);
  }
  without(key: K): Store<K, W> {
    return copyInto(this.cleared(), this).without(key);
  }
  some(stop: (key: K, value: W) => boolean): boolean {
    return this.source().some((key, value) => this.shows?.(key) !== false && stop(key, this.f(value)));
  }

  cleared(): Store<K, W> {
    const source = this.source();
    return source instanceof SearchTree ? new SearchTree(source.ordering) : new ListStore();
  }
}

/** An immutable map of pairs, each a Tuple2 or a two-element array. */
export function mapOf<K, V>(pairs: Iterable<Tuple2<K, V> | readonly [K, V]>): ImmutableMap<K, V> {
  let store: Store<K, V> = new ListStore();
  for (const pair of pairs)
    store =
      pair instanceof Tuple2 ? addWhileBuilding(store, pair._1, pair._2) : addWhileBuilding(store, pair[0], pair[1]);
  return new ImmutableMap(store);
}

export const mapFactory = <M extends ScalaMap<unknown, unknown>>(Kind: new () => M): Factory<M> =>
  new Factory((pairs) => new Kind()["++="](pairs as Tuple2[]));
export const MapCompanion = mapFactory(ImmutableMap);
export const ImmutableMapCompanion = mapFactory(ImmutableMap);

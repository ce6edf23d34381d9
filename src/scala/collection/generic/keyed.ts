/** What maps and sets share: a store of keys, and all that follows from adding to it and removing from it. */

import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { hash, stringHash } from "../../runtime/equality.ts";
import { finalizeHash, mix, mixLast } from "../../runtime/murmur.ts";
import { HashTrie } from "../stores/hash-trie.ts";
import { SearchTree } from "../stores/search-tree.ts";
import { ABSENT, copyInto, listEntries, type Store } from "../stores/store.ts";
import { IterableLike } from "./iterable-like.ts";
import { itemsOf, type Predicate } from "./traversable-once.ts";

/** `E` is the element: a key in a set, a pair in a map. The declarations keep the changing methods from immutable ones. */
export abstract class Keyed<E, K, V> extends IterableLike<E> {
  constructor(public $store: Store<K, V>) {
    super();
  }

  protected abstract $element(key: K, value: V): E;
  protected abstract $put(store: Store<K, V>, element: E): Store<K, V>;
  abstract $keyOf(element: E): K;

  /** A collection of this class over another store. */
  $over(store: Store<K, V>): this {
    const made: this = Object.create(Object.getPrototypeOf(this));
    made.$store = store;
    return made;
  }

  /** A store with these contents that may be added to without changing this collection. */
  protected $fork(): Store<K, V> {
    return this.$store;
  }
  protected $copy(): Store<K, V> {
    return copyInto(this.$store.cleared(), this.$store);
  }

  override $items(): readonly E[] {
    return listEntries(this.$store, (key, value) => this.$element(key, value));
  }
  override $same(items: E[]): this {
    return this.empty()["++="](items);
  }
  override size(): number {
    return this.$store.size;
  }
  override isEmpty(): boolean {
    return this.size() === 0;
  }
  override contains(key: unknown): boolean {
    return this.$store.get(key as K) !== ABSENT;
  }
  override exists(stop: Predicate<E>): boolean {
    return this.$store.some((key, value) => stop(this.$element(key, value)));
  }
  override foreach(f: (x: E) => unknown): void {
    for (const element of this.$items()) f(element);
  }
  override head(): E {
    return this.isEmpty() ? super.head() : this.find(() => true).get();
  }

  override last(): E {
    if (!(this.$store instanceof SearchTree) || this.isEmpty()) return super.last();
    const { key, value } = this.$store.at(this.size() - 1);
    return this.$element(key, value);
  }

  empty(): this {
    return this.$over(this.$store.cleared());
  }
  clone(): this {
    return this.$over(this.$fork());
  }
  "+"(element: E): this {
    return this.$over(this.$put(this.$fork(), element));
  }
  "-"(key: K): this {
    return this.$over(this.$fork().without(key));
  }
  "--"(keys: Iterable<K>): this {
    return this.clone()["--="](keys);
  }
  plusAll(elements: Iterable<E>): this {
    return this.clone()["++="](elements);
  }
  plusEach(first: E, second: E, others: E[]): this {
    return this.plusAll([first, second, ...others]);
  }
  minusEach(first: K, second: K, others: K[]): this {
    return this["--"]([first, second, ...others]);
  }

  "+="(element: E): this {
    this.$store = this.$put(this.$store, element);
    return this;
  }
  "-="(key: K): this {
    this.$store = this.$store.without(key);
    return this;
  }
  "++="(elements: Iterable<E>): this {
    for (const element of itemsOf(elements)) this["+="](element);
    return this;
  }
  "--="(keys: Iterable<K>): this {
    for (const key of itemsOf(keys)) this["-="](key);
    return this;
  }
  addEach(first: E, second: E, others: E[]): this {
    return this["++="]([first, second, ...others]);
  }
  removeEach(first: K, second: K, others: K[]): this {
    return this["--="]([first, second, ...others]);
  }
  clear(): void {
    this.$store = this.$store.cleared();
  }

  // These are declared for sorted collections only.
  ordering(): SearchTree<K, V>["ordering"] {
    return (this.$store as SearchTree<K, V>).ordering;
  }
  firstKey(): K {
    return this.$keyOf(this.$nonEmpty().head());
  }
  lastKey(): K {
    return this.$keyOf(this.$nonEmpty().last());
  }
  from(low: K): unknown {
    return this.$over(this.$tree().from(low));
  }
  until(high: K): unknown {
    return this.$over(this.$tree().below(high, false));
  }
  to(high: K): unknown {
    return this.$over(this.$tree().below(high, true));
  }
  range(low: K, high: K): unknown {
    return (this.from(low) as this).until(high);
  }

  /** A view such as `mapValues` has no tree of its own until it is copied. */
  private $tree(): SearchTree<K, V> {
    return (this.$store instanceof SearchTree ? this.$store : this.$copy()) as SearchTree<K, V>;
  }

  private $nonEmpty(): this {
    if (this.isEmpty()) throw new NoSuchElementException("empty map");
    return this;
  }

  /** Scala has a class for each small size of its plain immutable maps and sets, and a trie for the rest. */
  $ownClassName(): string | undefined {
    const { $className = "" } = this as { $className?: string };
    const family = /^scala\.collection\.immutable\.(Map|Set)$/.exec($className)?.[1];
    if (!family) return undefined;
    if (this.$store instanceof HashTrie) return `scala.collection.immutable.Hash${family}$HashTrie${family}`;
    return `${$className}$${this.isEmpty() ? `Empty${family}$` : family + this.size()}`;
  }

  /** A hash that the order of the elements does not affect. */
  protected $unorderedHash(family: string): number {
    const hashes = this.$items().map(hash);
    const sum = hashes.reduce((total, code) => (total + code) | 0, 0);
    const parity = hashes.reduce((total, code) => total ^ code, 0);
    const product = hashes.reduce((total, code) => Math.imul(total, code || 1), 1);
    return finalizeHash(mixLast(mix(mix(stringHash(family), sum), parity), product), hashes.length);
  }
}

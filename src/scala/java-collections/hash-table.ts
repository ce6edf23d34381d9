/** The store of Java's hashed collections, which visits keys in the order that `java.util.HashMap` does. */
import { ABSENT, type Absent, type Store } from "../collection/stores/store.ts";
import { javaEquals } from "../runtime/checks.ts";
import { hashCode } from "../runtime/equality.ts";

interface Slot<K, V> {
  readonly hash: number;
  readonly key: K;
  value: V;
}

export const sameValue = (x: unknown, y: unknown): boolean => (x === null ? y === null : javaEquals(x, y));
export const hashOrZero = (x: unknown): number => (x === null ? 0 : hashCode(x));

function spread(key: unknown): number {
  const hash = hashOrZero(key);
  return hash ^ (hash >>> 16);
}

export class JavaHashTable<K, V> implements Store<K, V> {
  size = 0;
  private buckets: (Slot<K, V>[] | undefined)[];

  constructor(capacity = 16) {
    this.buckets = new Array(capacity <= 1 ? 1 : 2 ** (32 - Math.clz32(capacity - 1)));
  }

  private find(key: K, hash: number): Slot<K, V> | undefined {
    return this.buckets[hash & (this.buckets.length - 1)]?.find(
      (slot) => slot.hash === hash && sameValue(key, slot.key),
    );
  }

  /** Gives the new length of the slot's bucket. */
  private place(slot: Slot<K, V>): number {
    const index = slot.hash & (this.buckets.length - 1);
    this.buckets[index] ??= [];
    return this.buckets[index].push(slot);
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array(old.length * 2);
    for (const bucket of old) for (const slot of bucket ?? []) this.place(slot);
  }

  get(key: K): V | Absent {
    const slot = this.find(key, spread(key));
    return slot ? slot.value : ABSENT;
  }

  with(key: K, value: V): this {
    const hash = spread(key);
    const slot = this.find(key, hash);
    if (slot) slot.value = value;
    else {
      if (this.place({ hash, key, value }) > 8 && this.buckets.length < 64) this.grow();
      if (++this.size > this.buckets.length * 0.75) this.grow();
    }
    return this;
  }

  without(key: K): this {
    const slot = this.find(key, spread(key));
    const bucket = slot && this.buckets[slot.hash & (this.buckets.length - 1)];
    if (bucket) this.size -= bucket.splice(bucket.indexOf(slot), 1).length;
    return this;
  }

  some(stop: (key: K, value: V) => boolean): boolean {
    return this.buckets.some((bucket) => bucket?.some((slot) => stop(slot.key, slot.value)));
  }
  cleared(): Store<K, V> {
    return new JavaHashTable();
  }
}

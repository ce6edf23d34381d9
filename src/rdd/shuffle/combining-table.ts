/** The hash table in which values are combined by key. Its slots fall as Spark's do, which gives a shuffle its order. */
import { equals, hashCode } from "../../scala/runtime/equality.ts";
import { hashInt } from "../../sql/columns/row-hash.ts";

const FIRST_CAPACITY = 64;
const LOAD_FACTOR = 0.7;

export interface Entry<V> {
  readonly key: unknown;
  readonly spread: number;
  value: V;
}

export class CombiningTable<V> {
  private slots = new Array<Entry<V> | undefined>(FIRST_CAPACITY).fill(undefined);
  private ofNull?: Entry<V>;
  private size = 0;

  /** The first free or matching slot, probing in steps of 1, 2, 3 and so on. */
  private slotOf(key: unknown, spread: number): number {
    const mask = this.slots.length - 1;
    for (let slot = spread & mask, step = 1; ; slot = (slot + step++) & mask) {
      const entry = this.slots[slot];
      if (!entry || (entry.spread === spread && (entry.key === key || equals(entry.key, key)))) return slot;
    }
  }

  /** Gives whether the key is new. */
  combine<T>(key: unknown, item: T, create: (item: T) => V, merge: (value: V, item: T) => V): boolean {
    const spread = key === null ? 0 : hashInt(hashCode(key), 0);
    const slot = this.slotOf(key, spread);
    const found = key === null ? this.ofNull : this.slots[slot];
    if (found) {
      found.value = merge(found.value, item);
      return false;
    }
    const entry = { key, spread, value: create(item) };
    if (key === null) this.ofNull = entry;
    else this.slots[slot] = entry;
    if (++this.size > Math.floor(LOAD_FACTOR * this.slots.length)) this.grow();
    return true;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Array(old.length * 2).fill(undefined);
    for (const entry of old) if (entry) this.slots[this.slotOf(entry.key, entry.spread)] = entry;
  }

  entries(): Entry<V>[] {
    return [this.ofNull, ...this.slots].filter((entry) => entry !== undefined);
  }
}

/** The hash tables of `mutable.HashMap`, which visits its slots from the last, and of the linked maps and sets. */
import { equals, hash } from "../../runtime/equality.ts";
import { ABSENT, type Absent, type Store, slotOf } from "./store.ts";

interface Entry<K, V> {
  readonly key: K;
  readonly hash: number;
  value: V;
  next: Entry<K, V> | undefined;
}

const ROTATION = 4;

export class ChainedTable<K, V> implements Store<K, V> {
  size = 0;
  private slots: (Entry<K, V> | undefined)[];

  constructor(capacity = 16) {
    this.slots = new Array(capacity).fill(undefined);
  }

  protected find(key: K, code: number = hash(key)): Entry<K, V> | undefined {
    let entry = this.slots[slotOf(code, ROTATION, this.slots.length)];
    while (entry && !(entry.hash === code && (entry.key === key || equals(entry.key, key)))) entry = entry.next;
    return entry;
  }

  get(key: K): V | Absent {
    const entry = this.find(key);
    return entry ? entry.value : ABSENT;
  }

  with(key: K, value: V): this {
    const code = hash(key);
    const entry = this.find(key, code);
    if (entry) entry.value = value;
    else this.add({ key, hash: code, value, next: undefined });
    return this;
  }

  protected add(entry: Entry<K, V>): void {
    link(this.slots, entry);
    if (++this.size <= this.slots.length * 0.75) return;
    const slots = new Array<Entry<K, V> | undefined>(this.slots.length * 2).fill(undefined);
    this.someEntry((moved) => {
      link(slots, moved);
      return false;
    });
    this.slots = slots;
  }

  without(key: K): this {
    const entry = this.find(key);
    if (entry) this.remove(entry);
    return this;
  }

  protected remove(entry: Entry<K, V>): void {
    const slot = slotOf(entry.hash, ROTATION, this.slots.length);
    if (this.slots[slot] === entry) this.slots[slot] = entry.next;
    else
      for (let before = this.slots[slot]; before; before = before.next)
        if (before.next === entry) before.next = entry.next;
    this.size--;
  }

  private someEntry(stop: (entry: Entry<K, V>) => boolean): boolean {
    const { slots } = this;
    for (let slot = slots.length - 1; slot >= 0; slot--) {
      for (let entry = slots[slot]; entry; ) {
        const { next } = entry;
        if (stop(entry)) return true;
        entry = next;
      }
    }
    return false;
  }

  some(stop: (key: K, value: V) => boolean): boolean {
    return this.someEntry(({ key, value }) => stop(key, value));
  }
  cleared(): Store<K, V> {
    return new ChainedTable();
  }
}

function link<K, V>(slots: (Entry<K, V> | undefined)[], entry: Entry<K, V>): void {
  const slot = slotOf(entry.hash, ROTATION, slots.length);
  entry.next = slots[slot];
  slots[slot] = entry;
}

/** Visits its keys in the order of their arrival. */
export class LinkedTable<K, V> extends ChainedTable<K, V> {
  private readonly arrivals = new Set<Entry<K, V>>();

  protected override add(entry: Entry<K, V>): void {
    super.add(entry);
    this.arrivals.add(entry);
  }
  protected override remove(entry: Entry<K, V>): void {
    super.remove(entry);
    this.arrivals.delete(entry);
  }

  override some(stop: (key: K, value: V) => boolean): boolean {
    for (const { key, value } of this.arrivals) if (stop(key, value)) return true;
    return false;
  }

  override cleared(): Store<K, V> {
    return new LinkedTable();
  }
}

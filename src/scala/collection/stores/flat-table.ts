/** The table of `mutable.HashSet`: keys alone, each in the first free slot at or after its own. */
import { equals, hashCode } from "../../runtime/equality.ts";
import { ABSENT, type Absent, type Store, slotOf } from "./store.ts";

export class FlatTable<K> implements Store<K, unknown> {
  size = 0;
  private slots = new Array<K | Absent>(32).fill(ABSENT);

  private home(key: K): number {
    const { length } = this.slots;
    return slotOf(key === null ? 0 : hashCode(key), 31 - Math.clz32(length), length);
  }

  /** The slot that holds the key, or the free one where it belongs. */
  private probe(key: K): number {
    const { slots } = this;
    let slot = this.home(key);
    while (slots[slot] !== ABSENT && !equals(slots[slot], key)) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  get(key: K): unknown {
    return this.slots[this.probe(key)] === ABSENT ? ABSENT : true;
  }

  with(key: K): this {
    const slot = this.probe(key);
    const old = this.slots;
    if (old[slot] !== ABSENT) return this;
    old[slot] = key;
    if (++this.size < Math.floor(old.length * 0.45)) return this;
    this.slots = new Array<K | Absent>(old.length * 2).fill(ABSENT);
    for (const moved of old) if (moved !== ABSENT) this.slots[this.probe(moved)] = moved;
    return this;
  }

  without(key: K): this {
    const { slots } = this;
    const mask = slots.length - 1;
    let hole = this.probe(key);
    if (slots[hole] === ABSENT) return this;
    // Later keys of the run move back into the hole, unless that would put them before their own slot.
    for (let slot = (hole + 1) & mask; slots[slot] !== ABSENT; slot = (slot + 1) & mask) {
      if (((slot - this.home(slots[slot] as K)) & mask) < ((slot - hole) & mask)) continue;
      slots[hole] = slots[slot];
      hole = slot;
    }
    slots[hole] = ABSENT;
    this.size--;
    return this;
  }

  some(stop: (key: K, value: unknown) => boolean): boolean {
    return this.slots.some((key) => key !== ABSENT && stop(key, true));
  }
  cleared(): Store<K, unknown> {
    return new FlatTable();
  }
}

/** Sets of natural numbers, which are visited in ascending order. */

import { OrderingCompanion } from "../core/ordering.ts";
import { IllegalArgumentException, requireThat } from "../runtime/exceptions.ts";
import { ImmutableSet, setFactory } from "./immutable/set.ts";
import { MutableSet } from "./mutable/maps-and-sets.ts";
import { SearchTree } from "./stores/search-tree.ts";
import type { Store } from "./stores/store.ts";

type Bits = Store<number, unknown>;

export class BitSet extends ImmutableSet<number> {
  constructor() {
    super(new SearchTree(OrderingCompanion.Int));
  }
  protected override $put(store: Bits, element: number): Bits {
    requireThat(element >= 0, "bitset element must be >= 0");
    return super.$put(store, element);
  }
  override stringPrefix(): string {
    return "BitSet";
  }
  mapBits(f: (x: number) => number): this {
    return this.mapSorted(f, OrderingCompanion.Int);
  }
  "^"(that: ImmutableSet<number>): this {
    return this["--"](that).plusAll(that["--"](this));
  }
}

export class MutableBitSet extends MutableSet<number> {
  constructor() {
    super(new SearchTree(OrderingCompanion.Int));
  }
  protected override $put(store: Bits, element: number): Bits {
    if (element < 0) throw new IllegalArgumentException("requirement failed");
    return super.$put(store, element);
  }
  override stringPrefix(): string {
    return "BitSet";
  }
  mapBits(f: (x: number) => number): this {
    return this.mapSorted(f, OrderingCompanion.Int);
  }
}

export const BitSetCompanion = setFactory(BitSet);
export const MutableBitSetCompanion = setFactory(MutableBitSet);

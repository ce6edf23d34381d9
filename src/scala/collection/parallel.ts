/** The parallel collections. They have Scala's names and result types, and work through their elements in order. */
import type { Tuple2 } from "../core/tuples.ts";
import { IndexedSeqLike, type SeqLike } from "./generic/seq-like.ts";
import type { TraversableOnce } from "./generic/traversable-once.ts";
import { ImmutableMap, ScalaMap } from "./immutable/map.ts";
import { Range } from "./immutable/range.ts";
import { ImmutableSet, ScalaSet } from "./immutable/set.ts";
import { vectorOver } from "./immutable/vector.ts";
import { ArraySeq, MutableSeq } from "./mutable/buffers.ts";
import { WrappedArray } from "./mutable/wrapped-array.ts";
import { HashTrie } from "./stores/hash-trie.ts";

export class ParSeq<A> extends IndexedSeqLike<A> {
  constructor(private readonly source: SeqLike<A>) {
    super();
  }

  $build(items: unknown[]): unknown {
    return new ParSeq(vectorOver(items));
  }
  stringPrefix(): string {
    return this.source instanceof Range ? "ParRange" : this.source instanceof MutableSeq ? "ParArray" : "ParVector";
  }
  size(): number {
    return this.source.size();
  }
  $at(index: number): A {
    return this.source.apply(index);
  }
  seq(): unknown {
    return this.source;
  }
}

export class ParArray<A> extends ParSeq<A> {
  override $build(items: unknown[]): unknown {
    return new ParArray(new ArraySeq(items));
  }
}

export class ParRange extends ParSeq<number> {}

export class ParSet<A> extends ScalaSet<A> {
  override stringPrefix(): string {
    return "ParSet";
  }
  seq(): unknown {
    return new ImmutableSet(this.$store);
  }
}

export class ParMap<K, V> extends ScalaMap<K, V> {
  override $build(items: unknown[]): unknown {
    return new ParSeq(vectorOver(items));
  }
  override $ofPairs(pairs: Iterable<Tuple2<K, V>>): ScalaMap<K, V> {
    return this.$same([...pairs]);
  }
  seq(): unknown {
    return new ImmutableMap(this.$store);
  }
  override stringPrefix(): string {
    return "ParMap";
  }
}

export const parallelViews = {
  par<A>(self: TraversableOnce<A>): unknown {
    if (self instanceof Range) return new ParRange(self);
    if (self instanceof ScalaSet) return new ParSet(new HashTrie())["++="](self);
    if (self instanceof ScalaMap) return new ParMap(new HashTrie())["++="](self);
    const items = self.$items().slice();
    const isMutable = self instanceof MutableSeq || self instanceof WrappedArray;
    return isMutable ? new ParArray(new ArraySeq(items)) : new ParSeq(vectorOver(items));
  },
};

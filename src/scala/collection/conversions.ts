/** The operations that lead from one kind of collection to another. They stand apart because they need every kind. */
import { None, type Option, Some } from "../core/option.ts";
import { Tuple2 } from "../core/tuples.ts";
import { arrayOf, type ScalaArray } from "../runtime/arrays.ts";
import type { CaseClass } from "../runtime/product.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import type { IterableLike } from "./generic/iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "./generic/iterator.ts";
import { Keyed } from "./generic/keyed.ts";
import { SeqView } from "./generic/lazy-seq.ts";
import { SeqLike } from "./generic/seq-like.ts";
import type { TraversableOnce } from "./generic/traversable-once.ts";
import { type List, listOf, Nil } from "./immutable/list.ts";
import { ImmutableMap, mapOf } from "./immutable/map.ts";
import { Range } from "./immutable/range.ts";
import { ImmutableSet, setOf } from "./immutable/set.ts";
import { streamOf } from "./immutable/stream.ts";
import { vectorOf } from "./immutable/vector.ts";
import { StringOps, WrappedString } from "./immutable/wrapped-string.ts";
import { ArrayBuffer } from "./mutable/buffers.ts";
import { MutableMap, MutableSet } from "./mutable/maps-and-sets.ts";
import { ArrayOps, WrappedArray } from "./mutable/wrapped-array.ts";
import { LinkedTable } from "./stores/chained-table.ts";
import { ABSENT, listEntries } from "./stores/store.ts";

const toBuffer = <A>(self: TraversableOnce<A>): ArrayBuffer<A> => new ArrayBuffer(self.$items().slice());

function toSeq<A>(self: TraversableOnce<A>): unknown {
  if (self instanceof ArrayOps) return new WrappedArray(self.array);
  if (self instanceof StringOps) return new WrappedString(self.text);
  if (self instanceof SeqLike) return self;
  if (self instanceof MutableMap || self instanceof MutableSet) return toBuffer(self);
  return self instanceof Keyed ? vectorOf(self) : streamOf(self);
}

export const conversions = {
  toList: listOf,
  toVector: vectorOf,
  toStream: streamOf,
  toIterator: iteratorOf,
  toBuffer,
  toSeq,
  toIterable: <A>(self: TraversableOnce<A>): unknown => (self instanceof Keyed ? self : toSeq(self)),
  toIndexedSeq: <A>(self: TraversableOnce<A>): unknown => (self instanceof Range ? self : vectorOf(self)),
  toSet: <A>(self: TraversableOnce<A>): unknown => (self instanceof ImmutableSet ? self : setOf(self)),
  toMap: (self: TraversableOnce<Tuple2>): unknown => (self instanceof ImmutableMap ? self : mapOf(self.$items())),
  toArray: <A>(self: TraversableOnce<A>, element: RuntimeType): ScalaArray => arrayOf(element, self.$items().slice()),
};

export const iterableConversions = {
  groupBy<A, K>(self: IterableLike<A>, keyOf: (x: A) => K): ImmutableMap<K, unknown> {
    const groups = new LinkedTable<K, A[]>();
    // JavaScript's own map remembers a string's hash, so it is the quick way back to the group of a key met before.
    const met = new Map<K, A[]>();
    const groupOf = (key: K): A[] => {
      let group = groups.get(key);
      if (group === ABSENT) {
        group = [];
        groups.with(key, group);
      } else if (typeof key === "string") met.set(key, group);
      return group;
    };
    self.foreach((x) => {
      const key = keyOf(x);
      ((typeof key === "string" && met.get(key)) || groupOf(key)).push(x);
    });
    return mapOf(listEntries(groups, (key, group) => new Tuple2(key, self.$same(group))));
  },
  view<A>(self: IterableLike<A>): SeqView<A> {
    const origin = self instanceof ArrayOps ? new WrappedArray(self.array) : self;
    return new SeqView(origin, () => self.iterator());
  },
};

export const seqConversions = {
  indices: <A>(self: SeqLike<A>): Range => new Range(0, self.size()),
};

const sliding = <A>(self: ScalaIterator<A>, size: number, step = 1): ScalaIterator<List<A>> =>
  self.$windows(size, step).map(listOf);

export const iteratorConversions = {
  sliding,
  grouped: <A>(self: ScalaIterator<A>, size: number): ScalaIterator<List<A>> => sliding(self, size, size),
};

export const productConversions = {
  productIterator: (self: CaseClass): ScalaIterator<unknown> => iteratorOf(self.$fields()),
};

export const optionConversions = {
  toList: <A>(self: Option<A>): List<A> => (self.isEmpty() ? Nil : listOf([self.get()])),
};

export const optionViews = { option2Iterable: optionConversions.toList };

export const HeadAndTail = {
  unapply: <A>(sequence: SeqLike<A>): Option<Tuple2> =>
    sequence.isEmpty() ? None : new Some(new Tuple2(sequence.head(), sequence.tail())),
};

export const InitAndLast = {
  unapply: <A>(sequence: SeqLike<A>): Option<Tuple2> =>
    sequence.isEmpty() ? None : new Some(new Tuple2(sequence.init(), sequence.last())),
};

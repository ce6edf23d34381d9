/** The general traits, as users extend them and as `Seq(...)` builds them. */
import { classNamed } from "../core/class.ts";
import { classNameOf } from "../runtime/classes.ts";
import { Factory } from "./generic/factory.ts";
import { IterableLike } from "./generic/iterable-like.ts";
import type { ScalaIterator } from "./generic/iterator.ts";
import { IndexedSeqLike, SeqLike } from "./generic/seq-like.ts";
import { listOf } from "./immutable/list.ts";
import { vectorOf } from "./immutable/vector.ts";

/** A user's collection, which need only give an iterator. */
export abstract class ScalaIterable<A> extends IterableLike<A> {
  abstract override iterator(): ScalaIterator<A>;

  override [Symbol.iterator](): Iterator<A> {
    return this.iterator()[Symbol.iterator]();
  }
  $build(items: unknown[]): unknown {
    return listOf(items);
  }
  stringPrefix(): string {
    return classNamed(classNameOf(this)).getSimpleName();
  }
}

/** A user's sequence, which gives its length, an element by index, and an iterator. */
export abstract class Seq<A> extends SeqLike<A> {
  abstract override iterator(): ScalaIterator<A>;

  override [Symbol.iterator](): Iterator<A> {
    return this.iterator()[Symbol.iterator]();
  }
  override size(): number {
    return this.length();
  }
  $build(items: unknown[]): unknown {
    return listOf(items);
  }
  stringPrefix(): string {
    return classNamed(classNameOf(this)).getSimpleName();
  }
}

/** A user's indexed sequence, which needs no iterator. */
export abstract class IndexedSeq<A> extends IndexedSeqLike<A> {
  size(): number {
    return this.length();
  }
  $at(index: number): A {
    return this.apply(index);
  }
  $build(items: unknown[]): unknown {
    return vectorOf(items);
  }
  stringPrefix(): string {
    return classNamed(classNameOf(this)).getSimpleName();
  }
}

export const TraversableCompanion = new Factory(listOf);
export const ScalaIterableCompanion = new Factory(listOf);
export const SeqCompanion = new Factory(listOf);
export const IndexedSeqCompanion = new Factory(vectorOf);

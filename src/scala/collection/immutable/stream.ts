/** The lazy list: its head is known, and its tail is computed once, when first asked for. */

import { None, type Option, Some } from "../../core/option.ts";
import { Tuple2 } from "../../core/tuples.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { UnsupportedOperationException } from "../../runtime/exceptions.ts";
import { toText } from "../../runtime/text.ts";
import { Factory } from "../generic/factory.ts";
import { IteratorCompanion, iteratorOf, type ScalaIterator } from "../generic/iterator.ts";
import { LazySeq } from "../generic/lazy-seq.ts";

export class Stream<A> extends LazySeq<A> {
  /** The empty stream has no `rest`. */
  constructor(
    private readonly first?: A,
    private rest?: Stream<A> | (() => Stream<A>),
  ) {
    super();
  }

  override [Symbol.iterator](): Iterator<A> {
    return cellsFrom(this);
  }
  $build(items: unknown[]): unknown {
    return streamOf(items);
  }
  protected $through(operation: (elements: ScalaIterator<A>) => ScalaIterator<unknown>): unknown {
    return streamOf(operation(this.iterator()));
  }
  stringPrefix(): string {
    return "Stream";
  }
  override isEmpty(): boolean {
    return this.rest === undefined;
  }

  override head(): A {
    if (this.isEmpty()) throw new NoSuchElementException("head of empty stream");
    return this.first as A;
  }

  override tail(): Stream<A> {
    if (this.rest === undefined) throw new UnsupportedOperationException("tail of empty stream");
    if (typeof this.rest === "function") this.rest = this.rest();
    return this.rest;
  }

  override drop(count: number): Stream<A> {
    let stream: Stream<A> = this;
    for (let left = count; left > 0 && !stream.isEmpty(); left--) stream = stream.tail();
    return stream;
  }

  override take(count: number): Stream<A> {
    if (count <= 0 || this.isEmpty()) return EMPTY;
    return new Stream(this.first, () => (count === 1 ? EMPTY : this.tail().take(count - 1)));
  }

  append(rest: () => Iterable<A>): Stream<A> {
    return this.isEmpty() ? streamOf(rest()) : new Stream(this.first, () => this.tail().append(rest));
  }
  override "+:"(element: A): Stream<A> {
    return new Stream(element, this);
  }

  force(): this {
    this.size();
    return this;
  }

  override toString(): string {
    const shown: string[] = [];
    const seen = new Set<unknown>();
    let stream: Stream<A> | (() => Stream<A>) = this;
    for (; stream instanceof Stream && stream.rest && !seen.has(stream); stream = stream.rest) {
      seen.add(stream);
      shown.push(toText(stream.first));
    }
    if (!(stream instanceof Stream)) shown.push("?");
    else if (seen.has(stream)) shown.push("...");
    return `Stream(${shown.join(", ")})`;
  }
}

function* cellsFrom<A>(start: Stream<A>): Generator<A> {
  for (let stream = start; !stream.isEmpty(); stream = stream.tail()) yield stream.head();
}

const EMPTY = new Stream<never>();

export function streamOf<A>(source: Iterable<A>): Stream<A> {
  if (source instanceof Stream) return source;
  const elements = iteratorOf<A>(source);
  return elements.hasNext() ? new Stream<A>(elements.next(), () => streamOf(elements)) : EMPTY;
}

/** The right side of `#::`, not yet evaluated. */
export class ConsWrapper<A> {
  constructor(private readonly rest: () => Stream<A>) {}

  "#::"(head: A): Stream<A> {
    return new Stream<A>(head, this.rest);
  }
  "#:::"(prefix: Stream<A>): Stream<A> {
    return prefix.append(this.rest);
  }
}

const unapply = <A>(stream: Stream<A>): Option<Tuple2<A, Stream<A>>> =>
  stream.isEmpty() ? None : new Some(new Tuple2(stream.head(), stream.tail()));

export const StreamCons = { unapply };

export const StreamCompanion = Object.assign(new Factory(streamOf), {
  Empty: EMPTY,
  cons: { apply: <A>(head: A, rest: () => Stream<A>): Stream<A> => new Stream<A>(head, rest), unapply },
  consWrapper: <A>(rest: () => Stream<A>): ConsWrapper<A> => new ConsWrapper(rest),
  from: (start: number, step?: number): Stream<number> => streamOf(IteratorCompanion.from(start, step)),
  continually: <A>(element: () => A): Stream<A> => streamOf(IteratorCompanion.continually(element)),
  iterateForever: <A>(start: A, f: (x: A) => A): Stream<A> => streamOf(IteratorCompanion.iterate(start, f)),
});

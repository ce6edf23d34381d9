/** Scala's iterators. Every lazy operation is written here; streams and views borrow them. */

import { None, type Option, Some } from "../../core/option.ts";
import { applyOrMiss, NO_MATCH, type NoMatch, type PartialFunctionLike } from "../../core/partial-function.ts";
import { Tuple2 } from "../../core/tuples.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { requireThat } from "../../runtime/exceptions.ts";
import { type Predicate, TraversableOnce } from "./traversable-once.ts";

export function exhausted(): never {
  throw new NoSuchElementException("next on empty iterator");
}

export abstract class ScalaIterator<A> extends TraversableOnce<A> {
  abstract hasNext(): boolean;
  abstract next(): A;

  [Symbol.iterator](): Iterator<A> {
    return { next: () => (this.hasNext() ? { done: false, value: this.next() } : { done: true, value: undefined }) };
  }

  override foreach(f: (x: A) => unknown): void {
    while (this.hasNext()) f(this.next());
  }
  override isEmpty(): boolean {
    return !this.hasNext();
  }
  iterator(): ScalaIterator<A> {
    return this;
  }
  buffered(): BufferedIterator<A> {
    return new BufferedIterator(() => this.$pull());
  }
  $pull(): A | NoMatch {
    return this.hasNext() ? this.next() : NO_MATCH;
  }

  map<B>(f: (x: A) => B): ScalaIterator<B> {
    return iteratorWith(
      () => this.hasNext(),
      () => f(this.next()),
    );
  }

  /** The results of `pick`, but for those that are NO_MATCH. */
  private $choose<B>(pick: (x: A) => B | NoMatch): ScalaIterator<B> {
    return new BufferedIterator(() => {
      while (this.hasNext()) {
        const picked = pick(this.next());
        if (picked !== NO_MATCH) return picked;
      }
      return NO_MATCH;
    });
  }

  filter(p: Predicate<A>): ScalaIterator<A> {
    return this.$choose((x) => (p(x) ? x : NO_MATCH));
  }
  filterNot(p: Predicate<A>): ScalaIterator<A> {
    return this.filter((x) => !p(x));
  }
  withFilter(p: Predicate<A>): ScalaIterator<A> {
    return this.filter(p);
  }
  collect<B>(partial: PartialFunctionLike<A, B>): ScalaIterator<B> {
    return this.$choose((x) => applyOrMiss(partial, x));
  }

  flatMap<B>(f: (x: A) => Iterable<B>): ScalaIterator<B> {
    let inner = iteratorOf<B>([]);
    const hasNext = (): boolean => {
      while (!inner.hasNext()) {
        if (!this.hasNext()) return false;
        inner = iteratorOf(f(this.next()));
      }
      return true;
    };
    return iteratorWith(hasNext, () => inner.next());
  }

  flatten<B>(asCollection: (x: A) => Iterable<B>): ScalaIterator<B> {
    return this.flatMap(asCollection);
  }
  "++"(that: Iterable<A>): ScalaIterator<A> {
    return iteratorOf([this, that]).flatMap(iteratorOf);
  }

  take(count: number): ScalaIterator<A> {
    let left = count;
    return iteratorWith(
      () => left > 0 && this.hasNext(),
      () => {
        left--;
        return this.next();
      },
    );
  }

  drop(count: number): ScalaIterator<A> {
    let left = count;
    return this.dropWhile(() => left-- > 0);
  }

  slice(from: number, until: number): ScalaIterator<A> {
    return this.take(until).drop(from);
  }

  takeWhile(p: Predicate<A>): ScalaIterator<A> {
    return new BufferedIterator(() => {
      const x = this.$pull();
      return x !== NO_MATCH && p(x) ? x : NO_MATCH;
    });
  }

  dropWhile(p: Predicate<A>): ScalaIterator<A> {
    let dropping = true;
    return this.filterNot((x) => {
      dropping &&= p(x);
      return dropping;
    });
  }

  duplicate(): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    interface Link {
      value: A | NoMatch;
      next?: Link;
    }
    const reader = (start: Link): ScalaIterator<A> => {
      let link = start;
      return new BufferedIterator(() => {
        link.next ??= { value: this.$pull() };
        link = link.next;
        return link.value;
      });
    };
    const start: Link = { value: NO_MATCH };
    return new Tuple2(reader(start), reader(start));
  }

  partition(p: Predicate<A>): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    const { _1, _2 } = this.duplicate();
    return new Tuple2(_1.filter(p), _2.filterNot(p));
  }

  span(p: Predicate<A>): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    const { _1, _2 } = this.duplicate();
    return new Tuple2(_1.takeWhile(p), _2.dropWhile(p));
  }

  zip<B>(that: Iterable<B>): ScalaIterator<Tuple2<A, B>> {
    const others = iteratorOf(that);
    return iteratorWith(
      () => this.hasNext() && others.hasNext(),
      () => new Tuple2(this.next(), others.next()),
    );
  }

  zipAll<B>(that: Iterable<B>, ownFiller: A, otherFiller: B): ScalaIterator<Tuple2<A, B>> {
    const others = iteratorOf(that);
    return iteratorWith(
      () => this.hasNext() || others.hasNext(),
      () => new Tuple2(this.hasNext() ? this.next() : ownFiller, others.hasNext() ? others.next() : otherFiller),
    );
  }

  zipWithIndex(): ScalaIterator<Tuple2<A, number>> {
    let index = 0;
    return this.map((x) => new Tuple2(x, index++));
  }

  scanLeft<B>(zero: B, op: (sum: B, x: A) => B): ScalaIterator<B> {
    let sum = zero;
    return iteratorOf([zero])["++"](
      this.map((x) => {
        sum = op(sum, x);
        return sum;
      }),
    );
  }

  /** Runs of `size` elements that start `step` apart. The last may be short, if it holds something new. */
  $windows(size: number, step: number): ScalaIterator<A[]> {
    requireThat(size > 0 && step > 0, `size=${size} and step=${step}, but both must be positive`);
    let window: A[] = [];
    return new BufferedIterator(() => {
      if (window.length > 0) for (let gap = step - size; gap > 0 && this.hasNext(); gap--) this.next();
      if (!this.hasNext()) return NO_MATCH;
      window = window.slice(step);
      while (window.length < size && this.hasNext()) window.push(this.next());
      return window.slice();
    });
  }

  override toString(): string {
    return "<iterator>";
  }
}

class Computed<A> extends ScalaIterator<A> {
  constructor(
    readonly hasNext: () => boolean,
    private readonly advance: () => A,
  ) {
    super();
  }
  next(): A {
    return this.hasNext() ? this.advance() : exhausted();
  }
}

export const iteratorWith = <A>(hasNext: () => boolean, next: () => A): ScalaIterator<A> => new Computed(hasNext, next);

/** Looks one element ahead in a source that gives NO_MATCH at its end. */
export class BufferedIterator<A> extends ScalaIterator<A> {
  private ahead: A | NoMatch = NO_MATCH;
  private looked = false;

  constructor(private readonly pull: () => A | NoMatch) {
    super();
  }

  hasNext(): boolean {
    if (!this.looked) {
      this.ahead = this.pull();
      this.looked = true;
    }
    return this.ahead !== NO_MATCH;
  }

  head(): A {
    return this.hasNext() ? (this.ahead as A) : exhausted();
  }
  headOption(): Option<A> {
    return this.hasNext() ? new Some(this.head()) : None;
  }

  next(): A {
    const head = this.head();
    this.looked = false;
    return head;
  }
}

/** An iterator that draws on any JavaScript iterable as it is asked. */
export function iteratorOf<A>(source: Iterable<A>): ScalaIterator<A> {
  if (source instanceof ScalaIterator) return source;
  if (Array.isArray(source)) {
    let index = 0;
    return iteratorWith(
      () => index < source.length,
      () => source[index++],
    );
  }
  const elements = source[Symbol.iterator]();
  return new BufferedIterator(() => {
    const step = elements.next();
    return step.done ? NO_MATCH : step.value;
  });
}

export const IteratorCompanion = {
  apply: iteratorOf,
  empty: (): ScalaIterator<never> => iteratorOf([]),
  single: <A>(x: A): ScalaIterator<A> => iteratorOf([x]),
  continually: <A>(element: () => A): ScalaIterator<A> => iteratorWith(() => true, element),
  fill: <A>(count: number, element: () => A): ScalaIterator<A> => iteratorWith(() => true, element).take(count),
  tabulate: <A>(count: number, f: (i: number) => A): ScalaIterator<A> => counting(0).take(count).map(f),
  from: counting,
  range(start: number, end: number, step = 1): ScalaIterator<number> {
    requireThat(step !== 0, "zero step");
    return counting(start, step).take(Math.ceil((end - start) / step));
  },
  iterate,
};

function counting(start: number, step = 1): ScalaIterator<number> {
  return iterate(start, (i) => (i + step) | 0);
}

function iterate<A>(start: A, f: (x: A) => A): ScalaIterator<A> {
  let current: A | NoMatch = NO_MATCH;
  return iteratorWith(
    () => true,
    () => {
      current = current === NO_MATCH ? start : f(current);
      return current;
    },
  );
}

/** Sequences whose operations wait until an element is asked for, and the simplest of them, the view. */
import type { PartialFunctionLike } from "../../core/partial-function.ts";
import { Tuple2 } from "../../core/tuples.ts";
import type { IterableLike } from "./iterable-like.ts";
import { iteratorOf, type ScalaIterator } from "./iterator.ts";
import { isFirstOccurrence, noSuchIndex, SeqLike } from "./seq-like.ts";
import type { Predicate } from "./traversable-once.ts";

type Operation<A> = (elements: ScalaIterator<A>) => ScalaIterator<unknown>;

export abstract class LazySeq<A> extends SeqLike<A> {
  /** A view shows a letter for each operation that it holds. */
  protected abstract override $through(operation: Operation<A>, letter?: string): unknown;

  apply(index: number): A {
    const rest = this.iterator().drop(index);
    return index >= 0 && rest.hasNext() ? rest.next() : noSuchIndex(index);
  }

  override map<B>(f: (x: A) => B): unknown {
    return this.$through((elements) => elements.map(f), "M");
  }
  override flatMap<B>(f: (x: A) => Iterable<B>): unknown {
    return this.$through((elements) => elements.flatMap(f), "N");
  }
  override collect<B>(partial: PartialFunctionLike<A, B>): unknown {
    return this.$through((elements) => elements.collect(partial), "FM");
  }
  override filter(p: Predicate<A>): unknown {
    return this.$through((elements) => elements.filter(p), "F");
  }
  override withFilter(p: Predicate<A>): unknown {
    return this.filter(p);
  }
  override partition(p: Predicate<A>): Tuple2 {
    return new Tuple2(this.filter(p), this.filterNot(p));
  }
  override slice(from: number, until: number): unknown {
    return this.$through((elements) => elements.slice(from, until), "S");
  }
  override takeWhile(p: Predicate<A>): unknown {
    return this.$through((elements) => elements.takeWhile(p), "T");
  }
  override dropWhile(p: Predicate<A>): unknown {
    return this.$through((elements) => elements.dropWhile(p), "D");
  }
  override distinct(): unknown {
    return this.$through((elements) => elements.filter(isFirstOccurrence()));
  }
  override zipWithIndex(): unknown {
    return this.$through((elements) => elements.zipWithIndex());
  }
  override "++"(that: Iterable<A>): unknown {
    return this.$through((elements) => elements["++"](that), "A");
  }
  override "++:"(that: Iterable<A>): unknown {
    return this.$through((elements) => iteratorOf(that)["++"](elements), "A");
  }
}

export class SeqView<A> extends LazySeq<A> {
  constructor(
    private readonly origin: IterableLike<unknown>,
    private readonly elements: () => ScalaIterator<A>,
    private readonly letters = "",
  ) {
    super();
  }

  override [Symbol.iterator](): Iterator<A> {
    return this.elements()[Symbol.iterator]();
  }
  $build(items: unknown[]): unknown {
    return new SeqView(this.origin, () => iteratorOf(items), `${this.letters}C`);
  }
  protected $through(operation: Operation<A>, letter = "Z"): unknown {
    return new SeqView(this.origin, () => operation(this.elements()), this.letters + letter);
  }
  stringPrefix(): string {
    return `SeqView${this.letters}`;
  }
  force(): unknown {
    return this.origin.$build([...this]);
  }
  override toString(): string {
    return `${this.stringPrefix()}(...)`;
  }
}

/** Views of Java's collections as Scala's and back: `asScala`, `asJava` and the older implicit conversions. */
import { IterableLike } from "../collection/generic/iterable-like.ts";
import { iteratorWith, ScalaIterator } from "../collection/generic/iterator.ts";
import { SeqLike } from "../collection/generic/seq-like.ts";
import { ScalaMap } from "../collection/immutable/map.ts";
import { ScalaSet } from "../collection/immutable/set.ts";
import { LinkedTable } from "../collection/stores/chained-table.ts";
import { ScalaIterable } from "../collection/traits.ts";
import { Collection, JavaIterator, refuseModification } from "./collection.ts";
import { JavaList } from "./lists.ts";
import { JavaMap } from "./maps.ts";
import { JavaSet, SetAsScala, SetWrapper } from "./sets.ts";

interface JavaIterable {
  iterator(): JavaIterator<unknown>;
}

const scalaIterator = <A>(source: JavaIterator<A>): ScalaIterator<A> =>
  iteratorWith(
    () => source.hasNext(),
    () => source.next(),
  );

class IterableAsScala extends ScalaIterable<unknown> {
  constructor(private readonly source: JavaIterable) {
    super();
  }
  iterator(): ScalaIterator<unknown> {
    return scalaIterator(this.source.iterator());
  }
  override stringPrefix(): string {
    return this.source instanceof Collection ? "Wrappers.JCollectionWrapper" : "Wrappers.JIterableWrapper";
  }
}

class IteratorAsJava<A> extends JavaIterator<A> {
  constructor(private readonly source: ScalaIterator<A>) {
    super();
  }
  hasNext(): boolean {
    return this.source.hasNext();
  }
  next(): A {
    return this.source.next();
  }
}

class IterableAsJava<A> extends Collection<A> {
  constructor(private readonly source: IterableLike<A>) {
    super();
  }
  $items(): readonly A[] {
    return this.source.$items();
  }
  $removeVisited(): void {
    refuseModification();
  }
  size(): number {
    return this.source.size();
  }
}

function asScala(source: unknown): unknown {
  if (source instanceof JavaList) return source.$seq;
  if (source instanceof JavaMap) return source.$map;
  if (source instanceof SetWrapper) return source.$set;
  if (source instanceof JavaSet) return new SetAsScala(new LinkedTable())["++="](source);
  if (source instanceof JavaIterator) return scalaIterator(source);
  return source && new IterableAsScala(source as JavaIterable);
}

function asJava(source: unknown): unknown {
  if (source instanceof SeqLike) return new JavaList(source);
  if (source instanceof ScalaMap) return new JavaMap(source);
  if (source instanceof ScalaSet) return new SetWrapper(source);
  if (source instanceof ScalaIterator) return new IteratorAsJava(source);
  return source instanceof IterableLike ? new IterableAsJava(source) : source;
}

export class Decorator {
  constructor(private readonly source: unknown) {}

  asScala(): unknown {
    return asScala(this.source);
  }
  asJava(): unknown {
    return asJava(this.source);
  }
}

export const JavaConverters = { asScala, asJava, decorate: (source: unknown): Decorator => new Decorator(source) };
export const JavaConversions = { asScala, asJava };

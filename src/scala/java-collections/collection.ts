/** What Java's lists and sets share, and their iterators. */

import { NoSuchElementException } from "../core/util-exceptions.ts";
import { IllegalStateException, RuntimeException, UnsupportedOperationException } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { sameValue } from "./hash-table.ts";

export class ConcurrentModificationException extends RuntimeException {}

export function refuseModification(): never {
  throw new UnsupportedOperationException().$withHint("This Java collection cannot be changed so. Change a copy.");
}

export function noElement(): never {
  throw new NoSuchElementException();
}

export abstract class JavaIterator<A> {
  abstract hasNext(): boolean;
  abstract next(): A;

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }
}

class Cursor<A> extends JavaIterator<A> {
  private readonly items: readonly A[];
  private taken = 0;
  private removed = 0;
  private canRemove = false;

  constructor(private readonly owner: Collection<A>) {
    super();
    this.items = owner.$items();
  }

  hasNext(): boolean {
    return this.taken - this.removed !== this.owner.size();
  }

  next(): A {
    if (this.owner.size() !== this.items.length - this.removed) throw new ConcurrentModificationException();
    if (!this.hasNext()) noElement();
    this.canRemove = true;
    return this.items[this.taken++];
  }

  override remove(): void {
    if (!this.canRemove) throw new IllegalStateException();
    this.owner.$removeVisited(this.taken - 1 - this.removed, this.items[this.taken - 1]);
    this.canRemove = false;
    this.removed++;
  }
}

export abstract class Collection<A> {
  /** The elements in order, in an array that later changes leave alone. */
  abstract $items(): readonly A[];
  abstract $removeVisited(index: number, element: A): void;
  abstract size(): number;

  [Symbol.iterator](): Iterator<A> {
    return this.$items()[Symbol.iterator]();
  }
  iterator(): JavaIterator<A> {
    return new Cursor(this);
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  contains(element: unknown): boolean {
    return this.$items().some((x) => sameValue(element, x));
  }
  containsAll(that: Collection<unknown>): boolean {
    return that.$items().every((x) => this.contains(x));
  }
  add(_element: A): boolean {
    return refuseModification();
  }
  addAll(that: Iterable<A>): boolean {
    return [...that].filter((x) => this.add(x)).length > 0;
  }

  remove(element: unknown): boolean {
    const items = this.$items();
    const index = items.findIndex((x) => sameValue(element, x));
    if (index >= 0) this.$removeVisited(index, items[index]);
    return index >= 0;
  }

  removeIf(test: (x: A) => boolean): boolean {
    const before = this.size();
    for (const cursor = this.iterator(); cursor.hasNext(); ) if (test(cursor.next())) cursor.remove();
    return this.size() < before;
  }

  removeAll(that: Collection<unknown>): boolean {
    return this.removeIf((x) => that.contains(x));
  }
  retainAll(that: Collection<unknown>): boolean {
    return this.removeIf((x) => !that.contains(x));
  }
  clear(): void {
    this.removeIf(() => true);
  }
  forEach(action: (x: A) => unknown): void {
    for (const cursor = this.iterator(); cursor.hasNext(); ) action(cursor.next());
  }
  toArray(): A[] {
    return this.$items().slice();
  }
  toString(): string {
    return `[${this.$items().map(toText).join(", ")}]`;
  }
}

/** Java's lists and queues. Each wraps a Scala sequence, so `asScala` and `asJava` share their elements. */

import type { SeqLike } from "../collection/generic/seq-like.ts";
import { ArrayBuffer, Buffer, MutableSeq } from "../collection/mutable/buffers.ts";
import { type Comparator, naturalOrder } from "../core/comparator.ts";
import { outOfBounds } from "../runtime/arrays.ts";
import { IndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { Collection, noElement, refuseModification } from "./collection.ts";
import { hashOrZero, sameValue } from "./hash-table.ts";

export class ListAsBuffer<A> extends Buffer<A> {
  override $build(items: unknown[]): unknown {
    return new ArrayBuffer(items);
  }
  stringPrefix(): string {
    return "Buffer";
  }
}

/** What a list allows: everything that its sequence does, only replacing elements, or only reading. */
type Access = "all" | "set" | "read";

export class JavaList<A> extends Collection<A> {
  constructor(
    readonly $seq: SeqLike<A>,
    private readonly $access: Access = "all",
  ) {
    super();
  }

  protected $buffer(): Buffer<A> {
    return this.$access === "all" && this.$seq instanceof Buffer ? this.$seq : refuseModification();
  }
  protected $outside(index: number): never {
    if (this.$access === "set") outOfBounds(index, this.size());
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.size()}`);
  }
  $items(): readonly A[] {
    return this.$seq.$items();
  }
  $removeVisited(index: number): void {
    this.$buffer().remove(index);
  }

  size(): number {
    return this.$seq.size();
  }
  get(index: number): A {
    return index >>> 0 < this.size() ? this.$seq.apply(index) : this.$outside(index);
  }

  set(index: number, element: A): A {
    if (this.$access === "read" || !(this.$seq instanceof MutableSeq)) refuseModification();
    const old = this.get(index);
    this.$seq.update(index, element);
    return old;
  }

  override add(element: A): boolean {
    this.$buffer()["+="](element);
    return true;
  }

  insert(index: number, element: A): void {
    if (index >>> 0 > this.size()) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
    this.$buffer().insert(index, [element]);
  }

  removeAt(index: number): A {
    this.get(index);
    return this.$buffer().remove(index);
  }

  override clear(): void {
    this.$buffer().clear();
  }
  indexOf(element: unknown): number {
    return this.$items().findIndex((x) => sameValue(element, x));
  }
  lastIndexOf(element: unknown): number {
    return this.$items().findLastIndex((x) => sameValue(element, x));
  }
  $assign(items: readonly A[]): void {
    for (const [index, item] of items.entries()) this.set(index, item);
  }
  replaceAll(f: (x: A) => A): void {
    this.$assign(this.$items().map((x) => f(x)));
  }
  sort(order?: Comparator<A> | null): void {
    this.$assign(this.$items().toSorted((x, y) => (order ?? naturalOrder).compare(x, y)));
  }

  equals(that: unknown): boolean {
    if (!(that instanceof JavaList) || that.size() !== this.size()) return false;
    const others = that.$items();
    return this.$items().every((x, i) => sameValue(x, others[i]));
  }
  hashCode(): number {
    return this.$items().reduce((hash, x) => (Math.imul(hash, 31) + hashOrZero(x)) | 0, 1);
  }
}

export class ArrayList<A> extends JavaList<A> {
  /** A number is the initial capacity, which an array does not need. */
  constructor(source: Iterable<A> | number = []) {
    super(new ListAsBuffer(typeof source === "number" ? [] : [...source]));
  }
}

export class LinkedList<A> extends ArrayList<A> {
  protected override $outside(index: number): never {
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
  }
  private $nonEmpty(): this {
    return this.isEmpty() ? noElement() : this;
  }

  addFirst(element: A): boolean {
    this.$buffer()["+=:"](element);
    return true;
  }
  getFirst(): A {
    return this.$nonEmpty().get(0);
  }
  getLast(): A {
    return this.$nonEmpty().get(this.size() - 1);
  }
  removeFirst(): A {
    return this.$nonEmpty().removeAt(0);
  }
  removeLast(): A {
    return this.$nonEmpty().removeAt(this.size() - 1);
  }
  peek(): A | null {
    return this.isEmpty() ? null : this.getFirst();
  }
  peekLast(): A | null {
    return this.isEmpty() ? null : this.getLast();
  }
  poll(): A | null {
    return this.isEmpty() ? null : this.removeFirst();
  }
  pollLast(): A | null {
    return this.isEmpty() ? null : this.removeLast();
  }
}

/** What `Arrays.asList` gives: a list of boxed values that cannot grow or shrink. */
export const javaListOf = <A>(elements: Iterable<A>): JavaList<A> =>
  new JavaList(new ListAsBuffer([...elements]), "set");
export const readOnlyListOf = <A>(elements: A[]): JavaList<A> => new JavaList(new ListAsBuffer(elements), "read");
export const JavaListCompanion = { of: readOnlyListOf };

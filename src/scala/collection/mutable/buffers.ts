/** The mutable sequences that grow. All keep an array; they differ in their names and in the end at which they work. */

import { None, type Option, Some } from "../../core/option.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { equals } from "../../runtime/equality.ts";
import { IllegalArgumentException, RuntimeException } from "../../runtime/exceptions.ts";
import { Factory } from "../generic/factory.ts";
import { IndexedSeqLike, noSuchIndex } from "../generic/seq-like.ts";
import { itemsOf, type Predicate } from "../generic/traversable-once.ts";
import { type List, listOf } from "../immutable/list.ts";

export abstract class MutableSeq<A> extends IndexedSeqLike<A> {
  abstract update(index: number, element: A): void;

  clone(): unknown {
    return this.$same(this.$items().slice());
  }

  transform(f: (x: A) => A): this {
    for (let i = 0; i < this.size(); i++) this.update(i, f(this.$at(i)));
    return this;
  }
}

export abstract class Buffer<A> extends MutableSeq<A> {
  private $slots: A[];
  /** The slots before this one are spare, so that the front grows and shrinks as quickly as the end. */
  private $start = 0;

  /** A number is Scala's initial capacity, which an array does not need. */
  constructor(items: A[] | number = []) {
    super();
    this.$slots = typeof items === "number" ? [] : items;
  }

  $build(items: unknown[]): unknown {
    return new (this.constructor as new (items: unknown[]) => unknown)(items);
  }
  size(): number {
    return this.$slots.length - this.$start;
  }
  $at(index: number): A {
    return index < this.size() ? this.$slots[this.$start + index] : noSuchIndex(index);
  }
  override $items(): A[] {
    return this.$slots.slice(this.$start);
  }

  private $reset(items: A[]): void {
    this.$slots = items;
    this.$start = 0;
  }

  update(index: number, element: A): void {
    if (index >>> 0 >= this.size()) noSuchIndex(index);
    this.$slots[this.$start + index] = element;
  }

  "+="(element: A): this {
    this.$slots.push(element);
    return this;
  }
  "++="(elements: Iterable<A>): this {
    for (const x of itemsOf(elements)) this.$slots.push(x);
    return this;
  }
  addEach(first: A, second: A, others: A[]): this {
    return this["++="]([first, second, ...others]);
  }

  "+=:"(element: A): this {
    if (this.$start === 0) {
      this.$start = this.size() + 1;
      this.$slots = new Array<A>(this.$start).fill(element).concat(this.$slots);
    }
    this.$slots[--this.$start] = element;
    return this;
  }

  "++=:"(elements: Iterable<A>): this {
    for (const x of itemsOf(elements).toReversed()) this["+=:"](x);
    return this;
  }
  append(elements: Iterable<A>): void {
    this["++="](elements);
  }
  prepend(elements: Iterable<A>): void {
    this["++=:"](elements);
  }

  insert(index: number, elements: Iterable<A>): void {
    if (index >>> 0 > this.size()) noSuchIndex(index);
    const added = itemsOf(elements);
    const after = this.$slots.splice(this.$start + index);
    this["++="](added)["++="](after);
  }

  remove(index: number): A {
    const removed = this.apply(index);
    if (index > 0) this.$slots.splice(this.$start + index, 1);
    else if (++this.$start > 32 + 3 * this.size()) this.$reset(this.$items());
    return removed;
  }

  removeRun(index: number, count: number): void {
    if (count < 0) throw new IllegalArgumentException(`removing negative number of elements: ${count}`);
    if (count > 0 && (index < 0 || index + count > this.size())) noSuchIndex(index);
    this.$slots.splice(this.$start + index, count);
  }

  "-="(element: A): this {
    const index = this.indexWhere((x) => equals(x, element));
    if (index >= 0) this.remove(index);
    return this;
  }

  "--="(elements: Iterable<A>): this {
    for (const x of itemsOf(elements)) this["-="](x);
    return this;
  }
  removeEach(first: A, second: A, others: A[]): this {
    return this["--="]([first, second, ...others]);
  }
  "-"(element: A): unknown {
    return (this.clone() as this)["-="](element);
  }
  "--"(elements: Iterable<A>): unknown {
    return (this.clone() as this)["--="](elements);
  }
  trimStart(count: number): void {
    this.removeRun(0, count);
  }
  trimEnd(count: number): void {
    this.removeRun(this.size() - count, count);
  }
  clear(): void {
    this.$reset([]);
  }
}

export class ArrayBuffer<A> extends Buffer<A> {
  stringPrefix(): string {
    return "ArrayBuffer";
  }
  result(): this {
    return this;
  }
}

export class ListBuffer<A> extends Buffer<A> {
  stringPrefix(): string {
    return "ListBuffer";
  }
  result(): List<A> {
    return listOf(this);
  }
}

export class ArraySeq<A> extends Buffer<A> {
  stringPrefix(): string {
    return "ArraySeq";
  }
}

export class MutableList<A> extends Buffer<A> {
  stringPrefix(): string {
    return "MutableList";
  }
  get(index: number): Option<A> {
    return this.isDefinedAt(index) ? new Some(this.$at(index)) : None;
  }
}

export class Queue<A> extends MutableList<A> {
  override stringPrefix(): string {
    return "Queue";
  }

  dequeue(): A {
    if (this.isEmpty()) throw new NoSuchElementException("queue empty");
    return this.remove(0);
  }

  dequeueFirst(p: Predicate<A>): Option<A> {
    const index = this.indexWhere(p);
    return index < 0 ? None : new Some(this.remove(index));
  }

  dequeueAll(p: Predicate<A>): ArrayBuffer<A> {
    const { _1: taken, _2: kept } = this.partition(p);
    this.clear();
    this.append(kept as this);
    return new ArrayBuffer((taken as this).$items());
  }
}

/** Its top is its first element. */
export class Stack<A> extends Buffer<A> {
  stringPrefix(): string {
    return "Stack";
  }
  pushAll(elements: Iterable<A>): this {
    for (const x of itemsOf(elements)) this["+=:"](x);
    return this;
  }
  pushEach(first: A, second: A, others: A[]): this {
    return this.pushAll([first, second, ...others]);
  }

  top(): A {
    if (this.isEmpty()) throw new NoSuchElementException("head of empty list");
    return this.$at(0);
  }

  pop(): A {
    this.top();
    return this.remove(0);
  }
}

export class ArrayStack<A> extends Stack<A> {
  override stringPrefix(): string {
    return "ArrayStack";
  }
  override top(): A {
    if (this.isEmpty()) throw new RuntimeException("Stack empty");
    return super.top();
  }
  push(element: A): void {
    this["+=:"](element);
  }
}

const factoryOf = <B>(Kind: new (items: unknown[]) => B): Factory<B> => new Factory((items) => new Kind(items));

export const MutableSeqCompanion = factoryOf(ArrayBuffer);
export const IndexedSeqCompanion = factoryOf(ArrayBuffer);
export const BufferCompanion = factoryOf(ArrayBuffer);
export const ArrayBufferCompanion = factoryOf(ArrayBuffer);
export const ListBufferCompanion = factoryOf(ListBuffer);
export const ArraySeqCompanion = factoryOf(ArraySeq);
export const MutableListCompanion = factoryOf(MutableList);
export const QueueCompanion = factoryOf(Queue);
export const StackCompanion = factoryOf(Stack);
export const ArrayStackCompanion = factoryOf(ArrayStack);

/** A binary heap with the greatest element on top. It prints and iterates in the heap's own order. */
import type { Ordering } from "../../core/ordering.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { IterableLike } from "../generic/iterable-like.ts";
import { itemsOf } from "../generic/traversable-once.ts";
import { type Vector, vectorOver } from "../immutable/vector.ts";
import { ArrayBuffer } from "./buffers.ts";

export class PriorityQueue<A> extends IterableLike<A> {
  constructor(
    readonly ord: Ordering<A>,
    private heap: A[] = [],
  ) {
    super();
  }

  override $items(): readonly A[] {
    return this.heap;
  }
  $build(items: unknown[]): unknown {
    return new ArrayBuffer(items);
  }
  override $same(items: A[]): unknown {
    return PriorityQueueCompanion.apply(items, this.ord);
  }
  stringPrefix(): string {
    return "PriorityQueue";
  }
  override size(): number {
    return this.heap.length;
  }
  override isEmpty(): boolean {
    return this.heap.length === 0;
  }

  override head(): A {
    if (this.isEmpty()) throw new NoSuchElementException("queue is empty");
    return this.heap[0];
  }

  "+="(element: A): this {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && this.ord.lt(heap[(at - 1) >> 1], element); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = element;
    return this;
  }

  /** A heap that is all but empty is built at once; otherwise the elements rise one by one. */
  "++="(elements: Iterable<A>): this {
    const added = itemsOf(elements);
    if (this.size() > 1) for (const x of added.slice()) this["+="](x);
    else {
      this.heap = this.heap.concat(added);
      for (let at = (this.size() >> 1) - 1; at >= 0; at--) this.sink(at);
    }
    return this;
  }

  enqueue(elements: A[]): void {
    this["++="](elements);
  }

  dequeue(): A {
    if (this.isEmpty()) throw new NoSuchElementException("no element to remove from heap");
    const top = this.heap[0];
    this.heap[0] = this.heap[this.size() - 1];
    this.heap.pop();
    if (!this.isEmpty()) this.sink(0);
    return top;
  }

  private sink(from: number): void {
    const { heap, ord } = this;
    const element = heap[from];
    let at = from;
    for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && ord.lt(heap[child], heap[child + 1])) child++;
      if (ord.gteq(element, heap[child])) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = element;
  }

  dequeueAll(): Vector<A> {
    return vectorOver(Array.from({ length: this.size() }, () => this.dequeue()));
  }
  reverse(): PriorityQueue<A> {
    return PriorityQueueCompanion.apply(this.heap.toReversed(), this.ord.reverse());
  }
  clone(): PriorityQueue<A> {
    return new PriorityQueue(this.ord, this.heap.slice());
  }
  clear(): void {
    this.heap = [];
  }
}

export const PriorityQueueCompanion = {
  apply: <A>(elements: A[], ordering: Ordering<A>): PriorityQueue<A> => new PriorityQueue(ordering)["++="](elements),
  empty: <A>(ordering: Ordering<A>): PriorityQueue<A> => new PriorityQueue(ordering),
};

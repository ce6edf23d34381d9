/** The immutable queue, kept in a vector, which grows at its end and shrinks at its start without copying. */
import { None, type Option, Some } from "../../core/option.ts";
import { Tuple2 } from "../../core/tuples.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { Factory } from "../generic/factory.ts";
import { IndexedSeqLike } from "../generic/seq-like.ts";
import { type Vector, vectorOver } from "./vector.ts";

export class Queue<A> extends IndexedSeqLike<A> {
  constructor(private readonly elements: Vector<A>) {
    super();
  }

  $build(items: unknown[]): unknown {
    return new Queue(vectorOver(items));
  }
  stringPrefix(): string {
    return "Queue";
  }
  size(): number {
    return this.elements.size();
  }
  $at(index: number): A {
    return this.elements.$at(index);
  }
  override slice(from: number, until: number): Queue<A> {
    return new Queue(this.elements.slice(from, until));
  }
  override "++"(that: Iterable<A>): Queue<A> {
    return new Queue(this.elements["++"](that));
  }
  dequeueOption(): Option<Tuple2> {
    return this.isEmpty() ? None : new Some(this.dequeue());
  }

  dequeue(): Tuple2 {
    if (this.isEmpty()) throw new NoSuchElementException("dequeue on empty queue");
    return new Tuple2(this.head(), this.tail());
  }
}

export const QueueCompanion = new Factory((items) => new Queue(vectorOver(items)));

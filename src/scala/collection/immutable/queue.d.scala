package scala.collection.immutable

/** First in, first out. */
abstract class Queue[+A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = Queue[B]
  /** With an element at the back. */
  @js(":+") def enqueue[B >: A](elem: B): Queue[B]
  /** With elements at the back. */
  @js("++") def enqueue[B >: A](iter: Iterable[B]): Queue[B]
  /** The oldest element. */
  @js("head") def front: A
  /** The oldest element and the rest. */
  def dequeue: (A, Queue[A])
  /** The oldest element and the rest, if there is one. */
  def dequeueOption: Option[(A, Queue[A])]
}
/** Makes one. */
object Queue extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Queue[B]
}

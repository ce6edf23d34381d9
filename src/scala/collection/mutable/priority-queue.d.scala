package scala.collection.mutable

/** Gives its greatest element first. */
class PriorityQueue[A]()(implicit val ord: Ordering[A]) extends Iterable[A] {
  /** What selections give. */
  type Repr = PriorityQueue[A]
  /** Adds an element. */
  def +=(elem: A): this.type
  /** Adds the elements of a collection. */
  def ++=(xs: TraversableOnce[A]): this.type
  /** Adds elements. */
  def enqueue(elems: A*): Unit
  /** Removes the greatest element and gives it. */
  def dequeue(): A
  /** Removes every element, the greatest first. */
  def dequeueAll: scala.collection.immutable.IndexedSeq[A]
  /** The number of elements. */
  def length: Int
  /** A queue in the opposite order. */
  def reverse: PriorityQueue[A]
  /** A copy. */
  def clone(): PriorityQueue[A]
  /** Removes everything. */
  def clear(): Unit
}

/** Makes one. */
object PriorityQueue {
  /** Of these elements. */
  def apply[A](elems: A*)(implicit ord: Ordering[A]): PriorityQueue[A]
  /** Of no elements. */
  def empty[A](implicit ord: Ordering[A]): PriorityQueue[A]
}

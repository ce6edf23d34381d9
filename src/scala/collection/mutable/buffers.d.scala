package scala.collection.mutable

import scala.collection.generic.{Growable, Shrinkable}

/** A collection that may change. */
trait Iterable[A] extends scala.collection.Iterable[A] {
  /** What operations give. */
  type CC[B] = Iterable[B]
}

/** A sequence whose elements may be replaced. */
@js("MutableSeq") trait Seq[A] extends Iterable[A] with scala.collection.Seq[A] {
  /** What operations give. */
  type CC[B] = Seq[B]
  /** Replaces the element at an index. */
  def update(idx: Int, elem: A): Unit
  /** Replaces each element. */
  def transform(f: A => A): this.type
  /** A copy. */
  def clone(): Repr
}
/** Makes one. */
@js("MutableSeqCompanion") object Seq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Seq[B]
}

/** An indexed sequence whose elements may be replaced. */
trait IndexedSeq[A] extends Seq[A] with scala.collection.IndexedSeq[A] {
  /** What operations give. */
  type CC[B] = IndexedSeq[B]
}
/** Makes one. */
object IndexedSeq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = IndexedSeq[B]
}

/** A sequence of fixed length. */
abstract class ArraySeq[A] extends IndexedSeq[A] {
  /** What operations give. */
  type CC[B] = ArraySeq[B]
}
/** Makes one. */
object ArraySeq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = ArraySeq[B]
}

/** A sequence that grows and shrinks. */
trait Buffer[A] extends Seq[A] with Growable[A] with Shrinkable[A] {
  /** What operations give. */
  type CC[B] = Buffer[B]
  /** Adds an element in front. */
  def +=:(elem: A): this.type
  /** Adds elements in front. */
  def ++=:(xs: TraversableOnce[A]): this.type
  /** Adds elements at the end. */
  def append(elems: A*): Unit
  /** Adds a collection at the end. */
  @js("append") def appendAll(xs: TraversableOnce[A]): Unit
  /** Adds elements in front. */
  def prepend(elems: A*): Unit
  /** Adds a collection in front. */
  @js("prepend") def prependAll(xs: TraversableOnce[A]): Unit
  /** Adds elements at an index. */
  def insert(n: Int, elems: A*): Unit
  /** Adds a collection at an index. */
  @js("insert") def insertAll(n: Int, elems: Traversable[A]): Unit
  /** Removes the element at an index and gives it. */
  def remove(n: Int): A
  /** Removes a run. */
  @js("removeRun") def remove(n: Int, count: Int): Unit
  /** Removes the first `n`. */
  def trimStart(n: Int): Unit
  /** Removes the last `n`. */
  def trimEnd(n: Int): Unit
  /** A copy without one occurrence of an element. */
  def -(elem: A): Repr
  /** A copy without one occurrence of each of these. */
  def --(xs: TraversableOnce[A]): Repr
}
/** Makes one. */
object Buffer extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Buffer[B]
}

/** An array that grows. */
class ArrayBuffer[A](initialSize: Int = 16) extends Buffer[A] with IndexedSeq[A] {
  /** What operations give. */
  type CC[B] = ArrayBuffer[B]
  /** This buffer. */
  def result(): ArrayBuffer[A]
}
/** Makes one. */
object ArrayBuffer extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = ArrayBuffer[B]
}

/** A buffer for building a list. */
final class ListBuffer[A] extends Buffer[A] {
  /** What operations give. */
  type CC[B] = ListBuffer[B]
  /** The list. */
  def result(): List[A]
}
/** Makes one. */
object ListBuffer extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = ListBuffer[B]
}

/** A list that grows at both ends. */
class MutableList[A] extends Seq[A] with Growable[A] {
  /** What operations give. */
  type CC[B] = MutableList[B]
  /** Adds an element in front. */
  def +=:(elem: A): this.type
  /** The element at an index, if any. */
  def get(n: Int): Option[A]
}
/** Makes one. */
object MutableList extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = MutableList[B]
}

/** First in, first out. */
class Queue[A] extends MutableList[A] {
  /** What operations give. */
  type CC[B] = Queue[B]
  /** Adds elements at the back. */
  @js("append") def enqueue(elems: A*): Unit
  /** Removes the oldest element and gives it. */
  def dequeue(): A
  /** Removes the oldest element that passes and gives it. */
  def dequeueFirst(p: A => Boolean): Option[A]
  /** Removes the elements that pass and gives them. */
  def dequeueAll(p: A => Boolean): Seq[A]
  /** The oldest element. */
  @js("head") def front: A
}
/** Makes one. */
object Queue extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Queue[B]
}

/** Last in, first out. */
class Stack[A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = Stack[B]
  /** Adds an element on top. */
  @js("+=:") def push(elem: A): this.type
  /** Pushes several in turn. */
  @js("pushEach") def push(elem1: A, elem2: A, elems: A*): this.type
  /** Pushes those of a collection in turn. */
  def pushAll(xs: TraversableOnce[A]): this.type
  /** Removes the top element and gives it. */
  def pop(): A
  /** The top element. */
  def top: A
  /** Removes everything. */
  def clear(): Unit
}
/** Makes one. */
object Stack extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Stack[B]
}

/** A stack in an array. */
class ArrayStack[A] extends Seq[A] {
  type CC[B] = ArrayStack[B]
  /** Puts an element on top. */
  def push(x: A): Unit
  /** Puts an element on top. */
  @js("+=:") def +=(x: A): this.type
  /** Removes the top element. */
  def pop(): A
  /** The top element. */
  def top: A
  /** Removes everything. */
  def clear(): Unit
}

/** Makes stacks, with the first element on top. */
object ArrayStack extends scala.collection.generic.SeqFactory {
  type CC[B] = ArrayStack[B]
}

package scala.collection

/** Any collection. */
trait Traversable[+A] extends IterableLike[A] with Transforms[A] {
  /** What operations give. */
  type CC[B] = Traversable[B]
  /** Those elements and then these. */
  def ++:[B >: A](that: TraversableOnce[B]): CC[B]
  /** Every step of `fold`. */
  @js("scanLeft") def scan[B >: A](z: B)(op: (B, B) => B): CC[B]
  /** Every step of `foldRight`. */
  def scanRight[B](z: B)(op: (A, B) => B): CC[B]
  /** Splits pairs into two collections. */
  def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2])
  /** Splits triples into three collections. */
  def unzip3[A1, A2, A3](implicit asTriple: A => (A1, A2, A3)): (CC[A1], CC[A2], CC[A3])
  /** Swaps rows and columns. */
  def transpose[B](implicit asTraversable: A => TraversableOnce[B]): CC[CC[B]]
}
/** Makes one. */
object Traversable extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Traversable[B]
}

/** A collection that has an iterator. */
@js("ScalaIterable") trait Iterable[+A] extends Traversable[A] {
  /** What operations give. */
  type CC[B] = Iterable[B]
}
/** Makes one. */
@js("ScalaIterableCompanion") object Iterable extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Iterable[B]
}

/** Elements in an order. */
trait Seq[+A] extends PartialFunction[Int, A] with Iterable[A] with SeqLike[A] {
  /** What operations give. */
  type CC[B] = Seq[B]
  /** The element at an index. */
  def apply(idx: Int): A
  /** Whether an index is in range. */
  def isDefinedAt(idx: Int): Boolean
  /** With an element at the end. */
  def :+[B >: A](elem: B): CC[B]
  /** With an element in front. */
  def +:[B >: A](elem: B): CC[B]
  /** The same as `++`. */
  @js("++") def union[B >: A](that: Seq[B]): CC[B]
  /** With one element replaced. */
  def updated[B >: A](index: Int, elem: B): CC[B]
  /** With a run replaced. */
  def patch[B >: A](from: Int, patch: Seq[B], replaced: Int): CC[B]
  /** Filled up to a length. */
  def padTo[B >: A](len: Int, elem: B): CC[B]
  /** `map` and then `reverse`. */
  def reverseMap[B](f: A => B): CC[B]
}
/** Makes one. */
object Seq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Seq[B]
}

/** A sequence that reaches any element at once. */
trait IndexedSeq[+A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = IndexedSeq[B]
}
/** Makes one. */
object IndexedSeq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = IndexedSeq[B]
}

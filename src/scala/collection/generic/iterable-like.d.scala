package scala.collection

/** What collections, arrays and strings share. */
trait IterableLike[+A] extends Selections[A] {
  /** An iterator over the elements. */
  def iterator: Iterator[A]
  /** The first element. */
  def head: A
  /** The first element, if any. */
  def headOption: Option[A]
  /** The last element. */
  def last: A
  /** The last element, if any. */
  def lastOption: Option[A]
  /** All but the first. */
  def tail: Repr
  /** All but the last. */
  def init: Repr
  /** The last `n`. */
  def takeRight(n: Int): Repr
  /** All but the last `n`. */
  def dropRight(n: Int): Repr
  /** `take` and `drop`. */
  def splitAt(n: Int): (Repr, Repr)
  /** This, its tail, and so on down to nothing. */
  def tails: Iterator[Repr]
  /** This, its init, and so on down to nothing. */
  def inits: Iterator[Repr]
  /** Runs of this size. */
  def grouped(size: Int): Iterator[Repr]
  /** Windows of this size. */
  def sliding(size: Int, step: Int = 1): Iterator[Repr]
}

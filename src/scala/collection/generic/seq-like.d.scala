package scala.collection

/** What sequences, arrays and strings share. */
trait SeqLike[+A] extends IterableLike[A] with Positions[A] {
  /** The element at an index. */
  def apply(idx: Int): A
  /** Whether an index is in range. */
  def isDefinedAt(idx: Int): Boolean
  /** Compares the length with a number, counting no further than it must. */
  def lengthCompare(len: Int): Int
  /** Where an element last occurs, or -1. */
  def lastIndexOf[B >: A](elem: B, end: Int = Int.MaxValue): Int
  /** Where an element last passes, or -1. */
  def lastIndexWhere(p: A => Boolean, end: Int = Int.MaxValue): Int
  /** Where a run first occurs, or -1. */
  def indexOfSlice[B >: A](that: Seq[B], from: Int = 0): Int
  /** Where a run last occurs, or -1. */
  def lastIndexOfSlice[B >: A](that: Seq[B]): Int
  /** Whether a run occurs. */
  def containsSlice[B](that: Seq[B]): Boolean
  /** Whether this starts with a run. */
  def startsWith[B](that: Seq[B], offset: Int = 0): Boolean
  /** Whether this ends with a run. */
  def endsWith[B](that: Seq[B]): Boolean
  /** How many elements pass before one fails. */
  def prefixLength(p: A => Boolean): Int
  /** How many elements from an index on pass before one fails. */
  def segmentLength(p: A => Boolean, from: Int): Int
  /** From last to first. */
  def reverse: Repr
  /** An iterator from last to first. */
  def reverseIterator: Iterator[A]
  /** The first occurrence of each element. */
  def distinct: Repr
  /** Without one occurrence for each element of `that`. */
  def diff[B >: A](that: Seq[B]): Repr
  /** The occurrences that `that` has too. */
  def intersect[B >: A](that: Seq[B]): Repr
  /** In ascending order; equal elements keep theirs. */
  def sorted(implicit ord: Ordering[A]): Repr
  /** In ascending order of a key. */
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Repr
  /** In the order of a test of "comes before". */
  def sortWith(lt: (A, A) => Boolean): Repr
  /** Every distinct order. */
  def permutations: Iterator[Repr]
  /** Every distinct choice of `n` elements. */
  def combinations(n: Int): Iterator[Repr]
}

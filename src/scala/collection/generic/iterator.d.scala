package scala.collection

/** Gives its elements once, as they are asked for. */
@js("ScalaIterator") trait Iterator[+A] extends Transforms[A] with Positions[A] {
  /** An iterator. */
  type CC[B] = Iterator[B]
  /** Whether there is another element. */
  @abstract def hasNext: Boolean
  /** The next element. */
  @abstract def next(): A
  /** An iterator that can look ahead. */
  def buffered: BufferedIterator[A]
  /** Two iterators over the remaining elements. */
  def duplicate: (Iterator[A], Iterator[A])
}

/** An iterator that can look ahead. */
trait BufferedIterator[+A] extends Iterator[A] {
  /** The next element, which stays. */
  def head: A
  /** The next element, if any, which stays. */
  def headOption: Option[A]
}

/** Makes iterators. */
@js("IteratorCompanion") object Iterator {
  /** Over these elements. */
  def apply[A](elems: A*): Iterator[A]
  /** Over nothing. */
  def empty[A]: Iterator[A]
  /** Over one element. */
  def single[A](elem: A): Iterator[A]
  /** Evaluates `elem` without end. */
  def continually[A](elem: => A): Iterator[A]
  /** Evaluates `elem` so many times. */
  def fill[A](len: Int)(elem: => A): Iterator[A]
  /** `f` of each index. */
  def tabulate[A](end: Int)(f: Int => A): Iterator[A]
  /** Counts without end. */
  def from(start: Int, step: Int = 1): Iterator[Int]
  /** Counts up to `end`. */
  def range(start: Int, end: Int, step: Int = 1): Iterator[Int]
  /** `start`, `f(start)` and so on. */
  def iterate[T](start: T)(f: T => T): Iterator[T]
}

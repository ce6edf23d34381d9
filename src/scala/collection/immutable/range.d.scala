package scala.collection.immutable

/** Evenly spaced Ints. */
class Range(val start: Int, val end: Int, val step: Int) extends IndexedSeq[Int] {
  /** With another step. */
  def by(step: Int): Range
  /** Whether `end` may be an element. */
  def isInclusive: Boolean
  /** The range that may reach `end`. */
  def inclusive: Range
  /** From last to first. */
  def reverse: Range
  /** The first `n`. */
  def take(n: Int): Range
  /** All but the first `n`. */
  def drop(n: Int): Range
  /** Those from one index up to another. */
  def slice(from: Int, until: Int): Range
  /** The last `n`. */
  def takeRight(n: Int): Range
  /** All but the last `n`. */
  def dropRight(n: Int): Range
  /** Those before the first that fails. */
  def takeWhile(p: Int => Boolean): Range
  /** Those from the first that fails. */
  def dropWhile(p: Int => Boolean): Range
  /** `take` and `drop`. */
  def splitAt(n: Int): (Range, Range)
  /** `takeWhile` and `dropWhile`. */
  def span(p: Int => Boolean): (Range, Range)
  /** All but the first. */
  def tail: Range
  /** All but the last. */
  def init: Range
}

/** Makes ranges. */
object Range {
  /** A range that waits for its step. */
  abstract class Partial[T, U] {
    /** The range with this step. */
    def by(x: T): U
  }
  /** From `start` up to `end`. */
  def apply(start: Int, end: Int, step: Int = 1): Range
  /** From `start` up to and with `end`. */
  def inclusive(start: Int, end: Int, step: Int = 1): Range.Inclusive
  /** A range that may reach its end. */
  final class Inclusive(start: Int, end: Int, step: Int) extends Range
}

/** Evenly spaced Longs, Chars or Doubles. */
abstract class NumericRange[T] extends IndexedSeq[T] {
  /** The first element. */
  val start: T
  /** The limit. */
  val end: T
  /** The distance between elements. */
  val step: T
  /** Whether `end` may be an element. */
  val isInclusive: Boolean
  /** With another step. */
  def by(newStep: T): NumericRange[T]
}

/** Makes ranges of any whole number type. */
object NumericRange {
  /** From `start` up to `end`. */
  def apply[T: Numeric](start: T, end: T, step: T): NumericRange.Exclusive[T]
  /** From `start` up to and with `end`. */
  def inclusive[T: Numeric](start: T, end: T, step: T): NumericRange.Inclusive[T]
  /** A range that may reach its end. */
  type Inclusive[T] = NumericRange[T]
  /** A range that stops before its end. */
  type Exclusive[T] = NumericRange[T]
}

/** A range of Doubles that waits for its step. */
abstract class PartialRange[T] {
  /** The range. */
  def by(step: T): NumericRange[T]
}

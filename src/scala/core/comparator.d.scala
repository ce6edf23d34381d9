package java.util

/** Java's way to sort values. */
trait Comparator[T] {
  /** Negative, zero or positive as `x` is less, equal or greater. */
  @abstract def compare(x: T, y: T): Int
  /** The opposite order. */
  def reversed(): Comparator[T]
  /** Breaks ties by another order. */
  def thenComparing(other: Comparator[T]): Comparator[T]
}

/** Makes comparators. */
object Comparator {
  /** The order that the values define. */
  def naturalOrder[T](): Comparator[T]
  /** The opposite of that order. */
  def reverseOrder[T](): Comparator[T]
  /** Orders by a key. */
  def comparing[T, U](keyExtractor: T => U): Comparator[T]
  /** Orders by an Int. */
  @js("comparing") def comparingInt[T](keyExtractor: T => Int): Comparator[T]
  /** Orders by a Double. */
  @js("comparing") def comparingDouble[T](keyExtractor: T => Double): Comparator[T]
}

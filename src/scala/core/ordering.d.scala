package scala.math

/** A way to sort values. */
trait Ordering[T] extends java.util.Comparator[T] {
  /** Negative, zero or positive as `x` is less, equal or greater. */
  @abstract def compare(x: T, y: T): Int
  /** Whether `x` is less. */
  def lt(x: T, y: T): Boolean
  /** Whether `x` is less or equal. */
  def lteq(x: T, y: T): Boolean
  /** Whether `x` is greater. */
  def gt(x: T, y: T): Boolean
  /** Whether `x` is greater or equal. */
  def gteq(x: T, y: T): Boolean
  /** Whether neither is less. */
  def equiv(x: T, y: T): Boolean
  /** The greater. */
  def max(x: T, y: T): T
  /** The lesser. */
  def min(x: T, y: T): T
  /** The opposite order. */
  def reverse: Ordering[T]
  /** Orders other values by a key. */
  def on[U](f: U => T): Ordering[U]
}

/** The ordering that gives way to all others. */
trait LowPriorityOrderingImplicits {
  /** The order that the values define. */
  implicit def ordered[A](implicit asComparable: A => Comparable[A]): Ordering[A]
}

/** The orderings of the basic types, and ways to make others. */
object Ordering extends LowPriorityOrderingImplicits {
  /** The implicit ordering of a type. */
  def apply[T](implicit ord: Ordering[T]): Ordering[T]
  /** Orders by a key. */
  def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T]
  /** Orders by a test of "comes before". */
  def fromLessThan[T](cmp: (T, T) => Boolean): Ordering[T]
  /** Ascending Ints. */
  implicit val Int: Ordering[Int]
  /** Ascending Longs. */
  implicit val Long: Ordering[Long]
  /** Ascending Doubles, NaN last. */
  implicit val Double: Ordering[Double]
  /** Ascending Floats, NaN last. */
  implicit val Float: Ordering[Float]
  /** Ascending Shorts. */
  implicit val Short: Ordering[Short]
  /** Ascending Bytes. */
  implicit val Byte: Ordering[Byte]
  /** By character code. */
  implicit val Char: Ordering[Char]
  /** False before true. */
  implicit val Boolean: Ordering[Boolean]
  /** By character codes. */
  implicit val String: Ordering[String]
  /** None first. */
  implicit def Option[T: Ordering]: Ordering[Option[T]]
  /** Field by field. */
  @js("fieldByField") implicit def Tuple2[A: Ordering, B: Ordering]: Ordering[(A, B)]
  /** Field by field. */
  @js("fieldByField") implicit def Tuple3[A: Ordering, B: Ordering, C: Ordering]: Ordering[(A, B, C)]
  /** Field by field. */
  @js("fieldByField") implicit def Tuple4[A: Ordering, B: Ordering, C: Ordering, D: Ordering]: Ordering[(A, B, C, D)]
  /** Field by field. */
  @js("fieldByField") implicit def Tuple5[A: Ordering, B: Ordering, C: Ordering, D: Ordering, E: Ordering]: Ordering[(A, B, C, D, E)]
}

/** A value with a natural order and its operators. */
trait Ordered[A] extends Comparable[A] {
  /** Negative, zero or positive as this is less, equal or greater. */
  @abstract def compare(that: A): Int
  /** The same as `compare`. */
  def compareTo(that: A): Int
  /** Whether this is less. */
  def <(that: A): Boolean
  /** Whether this is less or equal. */
  def <=(that: A): Boolean
  /** Whether this is greater. */
  def >(that: A): Boolean
  /** Whether this is greater or equal. */
  def >=(that: A): Boolean
}

object Ordered {
  /** Gives a value whose type has an Ordering the comparison operators. */
  implicit def orderingToOrdered[T](x: T)(implicit ord: Ordering[T]): Ordered[T]
}

package scala.math

/** Arithmetic on a type. */
trait Numeric[T] extends Ordering[T] {
  /** The sum. */
  @abstract def plus(x: T, y: T): T
  /** The difference. */
  @abstract def minus(x: T, y: T): T
  /** The product. */
  @abstract def times(x: T, y: T): T
  /** An Int in this type. */
  @abstract def fromInt(x: Int): T
  /** As a Double. */
  @abstract def toDouble(x: T): Double
  /** 0 in this type. */
  def zero: T
  /** 1 in this type. */
  def one: T
  /** With the other sign. */
  def negate(x: T): T
  /** Without the sign. */
  def abs(x: T): T
  /** The sign, as -1, 0 or 1. */
  def signum(x: T): Int
  /** As an Int. */
  def toInt(x: T): Int
  /** As a Long. */
  def toLong(x: T): Long
  /** As a Float. */
  def toFloat(x: T): Float
  /** Adds operators to a value. */
  implicit def mkNumericOps(lhs: T): NumericOps[T]
}

/** Arithmetic on whole numbers. */
trait Integral[T] extends Numeric[T] {
  /** The quotient. */
  @abstract def quot(x: T, y: T): T
  /** The remainder. */
  @abstract def rem(x: T, y: T): T
}

/** Arithmetic on numbers with fractions. */
trait Fractional[T] extends Numeric[T] {
  /** The quotient. */
  @abstract def div(x: T, y: T): T
}

/** The operators of a Numeric. */
abstract class NumericOps[T] {
  /** The sum. */
  def +(rhs: T): T
  /** The difference. */
  def -(rhs: T): T
  /** The product. */
  def *(rhs: T): T
  /** As an Int. */
  def toInt(): Int
  /** As a Double. */
  def toDouble(): Double
}

/** The arithmetic of the primitive types. */
object Numeric {
  /** For Ints. */
  implicit val IntIsIntegral: Integral[Int]
  /** For Longs. */
  implicit val LongIsIntegral: Integral[Long]
  /** For Shorts. */
  implicit val ShortIsIntegral: Integral[Short]
  /** For Bytes. */
  implicit val ByteIsIntegral: Integral[Byte]
  /** For Chars. */
  implicit val CharIsIntegral: Integral[Char]
  /** For Doubles. */
  implicit val DoubleIsFractional: Fractional[Double]
  /** For Floats. */
  implicit val FloatIsFractional: Fractional[Float]
  /** Import its member to use operators on any numeric type. */
  object Implicits {
    /** Adds operators to a value. */
    implicit def infixNumericOps[T](x: T)(implicit num: Numeric[T]): NumericOps[T]
  }
}

package scala.math

/** A whole number of any size. */
@js("ScalaBigInt") final class BigInt(val bigInteger: java.math.BigInteger) extends Number with Ordered[BigInt] {
  /** The sum. */
  def +(that: BigInt): BigInt
  /** The difference. */
  def -(that: BigInt): BigInt
  /** The product. */
  def *(that: BigInt): BigInt
  /** The quotient. */
  def /(that: BigInt): BigInt
  /** The remainder. */
  def %(that: BigInt): BigInt
  /** The lesser. */
  def min(that: BigInt): BigInt
  /** The greater. */
  def max(that: BigInt): BigInt
  /** The whole quotient and the remainder. */
  def /%(that: BigInt): (BigInt, BigInt)
  /** With the other sign. */
  @js("negate") def unary_- : BigInt
  /** Without the sign. */
  def abs: BigInt
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: BigInt): Int
  /** As an Int. */
  def toInt: Int
  /** As a Long. */
  @js("longValue") def toLong: Long
  /** As a Float. */
  def toFloat: Float
  /** As a Double. */
  @js("doubleValue") def toDouble: Double
  /** Whether it has no fraction. */
  def isWhole(): Boolean
  /** Whether an Int holds it. */
  def isValidInt: Boolean
  /** Whether a Long holds it. */
  def isValidLong: Boolean
  /** The bits of both. */
  def &(that: BigInt): BigInt
  /** The bits of either. */
  def |(that: BigInt): BigInt
  /** The bits of just one. */
  def ^(that: BigInt): BigInt
  /** Times a power of two. */
  def <<(n: Int): BigInt
  /** Divided by a power of two. */
  def >>(n: Int): BigInt
  /** With a bit set. */
  def setBit(n: Int): BigInt
  /** With a bit cleared. */
  def clearBit(n: Int): BigInt
  /** Whether a bit is set. */
  def testBit(n: Int): Boolean
  /** To a power. */
  def pow(exponent: Int): BigInt
  /** To a power, modulo `m`. */
  def modPow(exponent: BigInt, m: BigInt): BigInt
  /** Whether it is prime. */
  def isProbablePrime(certainty: Int): Boolean
  /** The digits in a base. */
  def toString(radix: Int): String
  /** The remainder that is never negative. */
  def mod(that: BigInt): BigInt
  /** The greatest common divisor. */
  def gcd(that: BigInt): BigInt
  /** The inverse modulo a number. */
  def modInverse(that: BigInt): BigInt
  /** With every bit flipped. */
  @js("not") def unary_~ : BigInt
  /** The number of bits, without the sign. */
  def bitLength: Int
  /** The number of bits that differ from the sign. */
  def bitCount: Int
  /** A range with its end. */
  def to(end: scala.BigInt, step: scala.BigInt = BigInt(1)): scala.collection.immutable.NumericRange.Inclusive[scala.BigInt]
  /** A range without its end. */
  def until(end: scala.BigInt, step: scala.BigInt = BigInt(1)): scala.collection.immutable.NumericRange.Exclusive[scala.BigInt]
}

/** Makes BigInts. */
@js("BigIntCompanion") object BigInt {
  /** The same number. */
  def apply(x: Int): BigInt
  /** The same number. */
  def apply(x: Long): BigInt
  /** Reads decimal digits. */
  def apply(x: String): BigInt
  /** The same number. */
  def apply(x: java.math.BigInteger): BigInt
  /** Reads digits in a base. */
  def apply(x: String, radix: Int): BigInt
  /** Lets an Int stand for a BigInt. */
  @js("apply") implicit def int2bigInt(i: Int): BigInt
  /** Lets a Long stand for a BigInt. */
  @js("apply") implicit def long2bigInt(l: Long): BigInt
  /** Lets a BigInteger stand for a BigInt. */
  @js("apply") implicit def javaBigInteger2bigInt(x: java.math.BigInteger): BigInt
}

/** Arithmetic for BigInts. */
@extension("bigIntInstances") object Numeric {
  /** For BigInts. */
  @js("numeric") implicit val BigIntIsIntegral: Integral[BigInt]
}

/** The order of BigInts. */
@extension("bigIntInstances") object Ordering {
  /** Ascending BigInts. */
  @js("numeric") implicit val BigInt: Ordering[scala.math.BigInt]
}

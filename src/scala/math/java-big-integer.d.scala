package java.math

/** A whole number of any size. */
class BigInteger(value: String, radix: Int = 10) extends Number with Comparable[BigInteger] {
  /** The sum. */
  def add(that: BigInteger): BigInteger
  /** The difference. */
  def subtract(that: BigInteger): BigInteger
  /** The product. */
  def multiply(that: BigInteger): BigInteger
  /** The quotient. */
  def divide(that: BigInteger): BigInteger
  /** The remainder. */
  def remainder(that: BigInteger): BigInteger
  /** The lesser. */
  def min(that: BigInteger): BigInteger
  /** The greater. */
  def max(that: BigInteger): BigInteger
  /** The bits of both. */
  def and(that: BigInteger): BigInteger
  /** The bits of either. */
  def or(that: BigInteger): BigInteger
  /** The bits of just one. */
  def xor(that: BigInteger): BigInteger
  /** With the other sign. */
  def negate(): BigInteger
  /** Without the sign. */
  def abs(): BigInteger
  /** With every bit flipped. */
  def not(): BigInteger
  /** The square root, rounded down. */
  def sqrt(): BigInteger
  /** The next prime. */
  def nextProbablePrime(): BigInteger
  /** Times a power of two. */
  def shiftLeft(n: Int): BigInteger
  /** Divided by a power of two. */
  def shiftRight(n: Int): BigInteger
  /** The sign, as -1, 0 or 1. */
  def signum(): Int
  /** The number of bits, without the sign. */
  def bitLength(): Int
  /** The number of bits that differ from the sign. */
  def bitCount(): Int
  /** With a bit set. */
  def setBit(n: Int): BigInteger
  /** With a bit cleared. */
  def clearBit(n: Int): BigInteger
  /** Whether a bit is set. */
  def testBit(n: Int): Boolean
  /** To a power. */
  def pow(exponent: Int): BigInteger
  /** To a power, modulo `m`. */
  def modPow(exponent: BigInteger, m: BigInteger): BigInteger
  /** Whether it is prime. */
  def isProbablePrime(certainty: Int): Boolean
  /** The digits in a base. */
  def toString(radix: Int): String
  /** The remainder that is never negative. */
  def mod(that: BigInteger): BigInteger
  /** The greatest common divisor. */
  def gcd(that: BigInteger): BigInteger
  /** The inverse modulo a number. */
  def modInverse(that: BigInteger): BigInteger
  /** The quotient and the remainder. */
  def divideAndRemainder(that: BigInteger): Array[BigInteger]
}

/** Makes BigIntegers. */
object BigInteger {
  /** 0. */
  val ZERO: BigInteger
  /** 1. */
  val ONE: BigInteger
  /** 2. */
  val TWO: BigInteger
  /** 10. */
  val TEN: BigInteger
  /** The same number. */
  @js("of") def valueOf(value: Long): BigInteger
}

/** Conversions to and from BigInteger. */
@extension("decimalWholeParts") class BigDecimal {
  /** The same number. */
  @js("ofInteger") def this(value: BigInteger)
  /** The number divided by a power of ten. */
  @js("ofInteger") def this(unscaledVal: BigInteger, scale: Int)
  /** Without the fraction. */
  def toBigInteger(): BigInteger
  /** The digits, without the point. */
  def unscaledValue(): BigInteger
}

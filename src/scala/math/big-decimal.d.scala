package scala.math

import java.math.MathContext

/** A decimal number of any size. */
final class BigDecimal(val bigDecimal: java.math.BigDecimal, val mc: MathContext = BigDecimal.defaultMathContext) extends Number with Ordered[BigDecimal] {
  /** The sum. */
  def +(that: BigDecimal): BigDecimal
  /** The difference. */
  def -(that: BigDecimal): BigDecimal
  /** The product. */
  def *(that: BigDecimal): BigDecimal
  /** The quotient. */
  def /(that: BigDecimal): BigDecimal
  /** The remainder. */
  def %(that: BigDecimal): BigDecimal
  /** The lesser. */
  def min(that: BigDecimal): BigDecimal
  /** The greater. */
  def max(that: BigDecimal): BigDecimal
  /** The whole quotient and the remainder. */
  def /%(that: BigDecimal): (BigDecimal, BigDecimal)
  /** With the other sign. */
  @js("negate") def unary_- : BigDecimal
  /** Without the sign. */
  def abs: BigDecimal
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: BigDecimal): Int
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
  /** The whole quotient. */
  def quot(that: BigDecimal): BigDecimal
  /** The remainder. */
  @js("%") def remainder(that: BigDecimal): BigDecimal
  /** To a power. */
  def pow(n: Int): BigDecimal
  /** Rounded to a number of digits. */
  def round(mc: MathContext): BigDecimal
  /** Rounded to its own context. */
  @js("round") def rounded: BigDecimal
  /** In another context. */
  def apply(mc: MathContext): BigDecimal
  /** With this many decimals, if that needs no rounding. */
  def setScale(scale: Int): BigDecimal
  /** Rounded to this many decimals. */
  def setScale(scale: Int, mode: BigDecimal.RoundingMode.Value): BigDecimal
  /** The number of decimals. */
  def scale: Int
  /** The number of digits. */
  def precision: Int
  /** As Java's BigDecimal. */
  def underlying(): java.math.BigDecimal
  /** Without the fraction. */
  def toBigInt(): BigInt
  /** A range with its end, which needs `by`. */
  @js("toAwaitingStep") def to(end: BigDecimal): scala.collection.immutable.Range.Partial[BigDecimal, scala.collection.immutable.NumericRange.Inclusive[BigDecimal]]
  /** A range without its end, which needs `by`. */
  @js("untilAwaitingStep") def until(end: BigDecimal): scala.collection.immutable.Range.Partial[BigDecimal, scala.collection.immutable.NumericRange.Exclusive[BigDecimal]]
  /** A range with its end. */
  def to(end: BigDecimal, step: BigDecimal): scala.collection.immutable.NumericRange.Inclusive[BigDecimal]
  /** A range without its end. */
  def until(end: BigDecimal, step: BigDecimal): scala.collection.immutable.NumericRange.Exclusive[BigDecimal]
}

/** Makes BigDecimals. */
object BigDecimal {
  /** The ways to round. */
  object RoundingMode extends Enumeration {
    /** One of them. */
    type RoundingMode = Value
    /** Away from zero. */
    val UP: Value
    /** Towards zero. */
    val DOWN: Value
    /** Upwards. */
    val CEILING: Value
    /** Downwards. */
    val FLOOR: Value
    /** To the nearest, halves away from zero. */
    val HALF_UP: Value
    /** To the nearest, halves towards zero. */
    val HALF_DOWN: Value
    /** To the nearest, halves to the even one. */
    val HALF_EVEN: Value
    /** Fails if digits would be lost. */
    val UNNECESSARY: Value
  }
  /** 34 digits, halves to even. */
  val defaultMathContext: MathContext
  /** The same number. */
  @js("exact") def apply(x: Int): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: Long): BigDecimal
  /** Reads a number. */
  @js("exact") def apply(x: String): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: BigInt): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: java.math.BigDecimal): BigDecimal
  /** The number that the Double prints as. */
  @js("decimal") def apply(x: Double): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: Int, mc: MathContext): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: Long, mc: MathContext): BigDecimal
  /** Reads a number. */
  @js("exact") def apply(x: String, mc: MathContext): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: BigInt, mc: MathContext): BigDecimal
  /** The same number. */
  @js("exact") def apply(x: java.math.BigDecimal, mc: MathContext): BigDecimal
  /** The number that the Double prints as. */
  @js("decimal") def apply(x: Double, mc: MathContext): BigDecimal
  /** The digits divided by a power of ten. */
  @js("scaled") def apply(unscaledVal: Long, scale: Int): BigDecimal
  /** The digits divided by a power of ten. */
  @js("scaled") def apply(unscaledVal: BigInt, scale: Int): BigDecimal
  /** The number that the Double prints as. */
  def decimal(d: Double): BigDecimal
  /** The number that the Double prints as. */
  @js("decimal") def valueOf(d: Double): BigDecimal
  /** The same number. */
  @js("exact") def valueOf(l: Long): BigDecimal
  /** Reads a number. */
  def exact(s: String): BigDecimal
  /** Lets an Int stand for a BigDecimal. */
  @js("exact") implicit def int2bigDecimal(i: Int): BigDecimal
  /** Lets a Long stand for a BigDecimal. */
  @js("exact") implicit def long2bigDecimal(l: Long): BigDecimal
  /** Lets a Double stand for a BigDecimal. */
  @js("decimal") implicit def double2bigDecimal(d: Double): BigDecimal
  /** Lets Java's stand for Scala's. */
  @js("exact") implicit def javaBigDecimal2bigDecimal(d: java.math.BigDecimal): BigDecimal
}

/** Arithmetic for BigDecimals. */
@extension("bigDecimalInstances") object Numeric {
  /** For BigDecimals. */
  @js("numeric") implicit val BigDecimalIsFractional: Fractional[BigDecimal]
}

/** The order of BigDecimals. */
@extension("bigDecimalInstances") object Ordering {
  /** Ascending BigDecimals. */
  @js("numeric") implicit val BigDecimal: Ordering[scala.math.BigDecimal]
}

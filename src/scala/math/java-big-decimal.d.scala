package java.math

/** An exact decimal number of any size. */
class BigDecimal(value: String) extends Number with Comparable[BigDecimal] {
  /** The exact value of a Double. */
  def this(value: Double)
  /** The value of an Int. */
  def this(value: Int)
  /** The value of a Long. */
  def this(value: Long)
  /** The written number, rounded. */
  def this(value: String, mc: MathContext)
  /** The value of a Double, rounded. */
  def this(value: Double, mc: MathContext)
  /** The exact sum. */
  def add(that: BigDecimal): BigDecimal
  /** The sum, rounded. */
  def add(that: BigDecimal, mc: MathContext): BigDecimal
  /** The exact difference. */
  def subtract(that: BigDecimal): BigDecimal
  /** The difference, rounded. */
  def subtract(that: BigDecimal, mc: MathContext): BigDecimal
  /** The exact product. */
  def multiply(that: BigDecimal): BigDecimal
  /** The product, rounded. */
  def multiply(that: BigDecimal, mc: MathContext): BigDecimal
  /** The exact quotient. */
  def divide(that: BigDecimal): BigDecimal
  /** The quotient, rounded. */
  def divide(that: BigDecimal, mc: MathContext): BigDecimal
  /** The quotient at this number's scale. */
  def divide(that: BigDecimal, roundingMode: RoundingMode): BigDecimal
  /** The quotient at a given scale. */
  @js("divideToScale") def divide(that: BigDecimal, scale: Int, roundingMode: RoundingMode): BigDecimal
  /** Rounded to this many places. */
  def setScale(newScale: Int, roundingMode: RoundingMode): BigDecimal
  /** The quotient at this number's scale, by a numbered mode. */
  def divide(that: BigDecimal, roundingMode: Int): BigDecimal
  /** The quotient at a given scale, by a numbered mode. */
  @js("divideToScale") def divide(that: BigDecimal, scale: Int, roundingMode: Int): BigDecimal
  /** Rounded to this many places, by a numbered mode. */
  def setScale(newScale: Int, roundingMode: Int): BigDecimal
  /** The same value with this many places. */
  def setScale(newScale: Int): BigDecimal
  /** The whole part of the quotient. */
  def divideToIntegralValue(that: BigDecimal): BigDecimal
  /** What division leaves, with this number's sign. */
  def remainder(that: BigDecimal): BigDecimal
  /** Raised to a power. */
  def pow(n: Int): BigDecimal
  /** Rounded to a number of digits. */
  def round(mc: MathContext): BigDecimal
  /** With its sign changed. */
  def negate(): BigDecimal
  /** Without its sign. */
  def abs(): BigDecimal
  /** The lesser. */
  def min(that: BigDecimal): BigDecimal
  /** The greater. */
  def max(that: BigDecimal): BigDecimal
  /** Divided by a power of ten. */
  def movePointLeft(n: Int): BigDecimal
  /** Multiplied by a power of ten. */
  def movePointRight(n: Int): BigDecimal
  /** The same value in the fewest digits. */
  def stripTrailingZeros(): BigDecimal
  /** The places after the point. */
  def scale(): Int
  /** The number of digits. */
  def precision(): Int
  /** The sign, as -1, 0 or 1. */
  def signum(): Int
  /** Compares values, whatever their scales. */
  def compareTo(that: BigDecimal): Int
  /** The digits with no exponent. */
  def toPlainString(): String
}

/** Makes decimal numbers. */
object BigDecimal {
  /** The number 0. */
  val ZERO: BigDecimal
  /** The number 1. */
  val ONE: BigDecimal
  /** The number 10. */
  val TEN: BigDecimal
  /** The number of RoundingMode.UP. */
  val ROUND_UP: Int
  /** The number of RoundingMode.DOWN. */
  val ROUND_DOWN: Int
  /** The number of RoundingMode.CEILING. */
  val ROUND_CEILING: Int
  /** The number of RoundingMode.FLOOR. */
  val ROUND_FLOOR: Int
  /** The number of RoundingMode.HALF_UP. */
  val ROUND_HALF_UP: Int
  /** The number of RoundingMode.HALF_DOWN. */
  val ROUND_HALF_DOWN: Int
  /** The number of RoundingMode.HALF_EVEN. */
  val ROUND_HALF_EVEN: Int
  /** The number of RoundingMode.UNNECESSARY. */
  val ROUND_UNNECESSARY: Int
  /** The value of a Long. */
  @js("of") def valueOf(value: Long): BigDecimal
  /** The number that a Double prints as. */
  @js("of") def valueOf(value: Double): BigDecimal
  /** A whole number divided by a power of ten. */
  @js("of") def valueOf(unscaledVal: Long, scale: Int): BigDecimal
}

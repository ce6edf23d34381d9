package scala

import scala.collection.immutable.{NumericRange, PartialRange}

/** The methods of Int that are not operators. */
@extension("intMembers") class Int {
  /** The primitive class. */
  def getClass(): Class[Int]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Int): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Int): Int
  /** The greater of the two. */
  def max(that: Int): Int
  /** The lesser of the two. */
  def min(that: Int): Int
  /** The size without the sign. */
  def abs: Int
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** The bits in base 2. */
  def toBinaryString: String
  /** The bits in base 8. */
  def toOctalString: String
  /** The bits in base 16. */
  def toHexString: String
  /** From this up to and with `end`. */
  def to(end: Int): Range.Inclusive
  /** From this up to `end`. */
  def until(end: Int): Range
  /** The same as `to(end) by step`. */
  def to(end: Int, step: Int): Range.Inclusive
  /** The same as `until(end) by step`. */
  def until(end: Int, step: Int): Range
  /** From this up to and with a Long. */
  @js("toLongEnd") def to(end: Long): NumericRange.Inclusive[Long]
  /** From this up to a Long. */
  @js("untilLongEnd") def until(end: Long): NumericRange.Exclusive[Long]
}

/** The limits of Int. */
object Int {
  /** The least value. */
  val MinValue: Int
  /** The greatest value. */
  val MaxValue: Int
}

/** The methods of Long that are not operators. */
@extension("longMembers") class Long {
  /** The primitive class. */
  def getClass(): Class[Long]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Long): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Long): Int
  /** The greater of the two. */
  def max(that: Long): Long
  /** The lesser of the two. */
  def min(that: Long): Long
  /** The size without the sign. */
  def abs: Long
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** The bits in base 2. */
  def toBinaryString: String
  /** The bits in base 8. */
  def toOctalString: String
  /** The bits in base 16. */
  def toHexString: String
  /** From this up to and with `end`. */
  def to(end: Long): NumericRange.Inclusive[Long]
  /** From this up to `end`. */
  def until(end: Long): NumericRange.Exclusive[Long]
  /** The same as `to(end) by step`. */
  def to(end: Long, step: Long): NumericRange.Inclusive[Long]
  /** The same as `until(end) by step`. */
  def until(end: Long, step: Long): NumericRange.Exclusive[Long]
  /** Whether an Int can hold this. */
  def isValidInt: Boolean
}

/** The limits of Long. */
object Long {
  /** The least value. */
  val MinValue: Long
  /** The greatest value. */
  val MaxValue: Long
}

/** The methods of Double that are not operators. */
@extension("doubleMembers") class Double {
  /** The primitive class. */
  def getClass(): Class[Double]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Double): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Double): Int
  /** The greater of the two. */
  def max(that: Double): Double
  /** The lesser of the two. */
  def min(that: Double): Double
  /** The size without the sign. */
  def abs: Double
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** The nearest whole number, halves going up. */
  def round: Long
  /** Rounded down. */
  def floor: Double
  /** Rounded up. */
  def ceil: Double
  /** Whether this is not a number. */
  def isNaN(): Boolean
  /** Whether this is either infinity. */
  def isInfinite(): Boolean
  /** The same as `isInfinite`. */
  @js("isInfinite") def isInfinity: Boolean
  /** Whether this is positive infinity. */
  def isPosInfinity: Boolean
  /** Whether this is negative infinity. */
  def isNegInfinity: Boolean
  /** Whether this has no fraction. */
  def isWhole(): Boolean
  /** Whether an Int can hold this. */
  def isValidInt: Boolean
  /** From this up to and with `end`. */
  def to(end: Double): PartialRange[Double]
  /** From this up to `end`. */
  def until(end: Double): PartialRange[Double]
  /** The same as `to(end) by step`. */
  def to(end: Double, step: Double): NumericRange.Inclusive[Double]
  /** The same as `until(end) by step`. */
  def until(end: Double, step: Double): NumericRange.Exclusive[Double]
  /** Degrees as radians. */
  def toRadians: Double
  /** Radians as degrees. */
  def toDegrees: Double
}

/** The limits of Double. */
object Double {
  /** The least value. */
  val MinValue: Double
  /** The greatest value. */
  val MaxValue: Double
  /** The least value above zero. */
  val MinPositiveValue: Double
  /** Above every number. */
  val PositiveInfinity: Double
  /** Below every number. */
  val NegativeInfinity: Double
  /** Not a number. */
  val NaN: Double
}

/** The methods of Float that are not operators. */
@extension("floatMembers") class Float {
  /** The primitive class. */
  def getClass(): Class[Float]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Float): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Float): Int
  /** The greater of the two. */
  def max(that: Float): Float
  /** The lesser of the two. */
  def min(that: Float): Float
  /** The size without the sign. */
  def abs: Float
  /** The sign, as -1, 0 or 1. */
  def signum: Int
  /** The nearest whole number, halves going up. */
  def round: Int
  /** Rounded down. */
  def floor: Float
  /** Rounded up. */
  def ceil: Float
  /** Whether this is not a number. */
  def isNaN(): Boolean
  /** Whether this is either infinity. */
  def isInfinite(): Boolean
  /** The same as `isInfinite`. */
  @js("isInfinite") def isInfinity: Boolean
  /** Whether this is positive infinity. */
  def isPosInfinity: Boolean
  /** Whether this is negative infinity. */
  def isNegInfinity: Boolean
  /** Whether this has no fraction. */
  def isWhole(): Boolean
  /** Whether an Int can hold this. */
  def isValidInt: Boolean
}

/** The limits of Float. */
object Float {
  /** The least value. */
  val MinValue: Float
  /** The greatest value. */
  val MaxValue: Float
  /** The least value above zero. */
  val MinPositiveValue: Float
  /** Above every number. */
  val PositiveInfinity: Float
  /** Below every number. */
  val NegativeInfinity: Float
  /** Not a number. */
  val NaN: Float
}

/** The methods of Short that are not operators. */
@extension("shortMembers") class Short {
  /** The primitive class. */
  def getClass(): Class[Short]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Short): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Short): Int
  /** The greater of the two. */
  def max(that: Short): Short
  /** The lesser of the two. */
  def min(that: Short): Short
  /** The size without the sign. */
  def abs: Short
  /** The sign, as -1, 0 or 1. */
  def signum: Int
}

/** The limits of Short. */
object Short {
  /** The least value. */
  val MinValue: Short
  /** The greatest value. */
  val MaxValue: Short
}

/** The methods of Byte that are not operators. */
@extension("byteMembers") class Byte {
  /** The primitive class. */
  def getClass(): Class[Byte]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Byte): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Byte): Int
  /** The greater of the two. */
  def max(that: Byte): Byte
  /** The lesser of the two. */
  def min(that: Byte): Byte
  /** The size without the sign. */
  def abs: Byte
  /** The sign, as -1, 0 or 1. */
  def signum: Int
}

/** The limits of Byte. */
object Byte {
  /** The least value. */
  val MinValue: Byte
  /** The greatest value. */
  val MaxValue: Byte
}

/** The methods of Boolean that are not operators. */
@extension("booleanMembers") class Boolean {
  /** The primitive class. */
  def getClass(): Class[Boolean]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Boolean): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Boolean): Int
}

/** The methods of Char that are not operators. */
@extension("charMembers") class Char {
  /** The primitive class. */
  def getClass(): Class[Char]
  /** Negative, zero or positive as this is less, equal or greater. */
  def compare(that: Char): Int
  /** The same as `compare`. */
  @js("compare") def compareTo(that: Char): Int
  /** The greater of the two. */
  def max(that: Char): Char
  /** The lesser of the two. */
  def min(that: Char): Char
  /** From this up to and with `end`. */
  def to(end: Char): NumericRange.Inclusive[Char]
  /** From this up to `end`. */
  def until(end: Char): NumericRange.Exclusive[Char]
  /** Whether this is a digit. */
  def isDigit: Boolean
  /** Whether this is a letter. */
  def isLetter: Boolean
  /** Whether this is a letter or a digit. */
  def isLetterOrDigit: Boolean
  /** Whether this is a blank or a line break. */
  def isWhitespace: Boolean
  /** Whether this is a Unicode space. */
  def isSpaceChar: Boolean
  /** Whether this is a control character. */
  @js("isISOControl") def isControl: Boolean
  /** Whether this is a capital. */
  @js("isUpperCase") def isUpper: Boolean
  /** Whether this is a small letter. */
  @js("isLowerCase") def isLower: Boolean
  /** As a capital. */
  @js("toUpperCase") def toUpper: Char
  /** As a small letter. */
  @js("toLowerCase") def toLower: Char
  /** The value as a digit in base 36, or -1. */
  @js("getNumericValue") def asDigit: Int
  /** The same as `asDigit`. */
  def getNumericValue: Int
}

/** The limits of Char. */
object Char {
  /** The least value. */
  val MinValue: Char
  /** The greatest value. */
  val MaxValue: Char
}

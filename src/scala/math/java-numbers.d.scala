package java.lang

/** A boxed number. */
abstract class Number extends java.io.Serializable

/** Conversions. */
@extension("numberMembers") class Number {
  /** As an Int. */
  def intValue(): Int
  /** As a Long. */
  def longValue(): Long
  /** As a Float. */
  def floatValue(): Float
  /** As a Double. */
  def doubleValue(): Double
}

/** An Int that may be null. */
final class Integer extends Number with Comparable[Integer]
/** A Long that may be null. */
final abstract class Long extends Number with Comparable[java.lang.Long]
/** A Double that may be null. */
final abstract class Double extends Number with Comparable[java.lang.Double]
/** A Float that may be null. */
final abstract class Float extends Number with Comparable[java.lang.Float]
/** A Short that may be null. */
final abstract class Short extends Number with Comparable[java.lang.Short]
/** A Byte that may be null. */
final abstract class Byte extends Number with Comparable[java.lang.Byte]
/** A Boolean that may be null. */
final abstract class Boolean extends Comparable[java.lang.Boolean]

/** Constructors. */
@extension("integerMembers") class Integer {
  /** Boxes an Int. */
  @js("construct") def this(value: Int)
  /** Reads an Int. */
  @js("construct") def this(s: String)
  /** Negative, zero or positive as this is less, equal or greater. */
  def compareTo(that: Integer): Int
}

/** Java's functions of Ints. */
object Integer {
  /** The greatest Int. */
  val MAX_VALUE: Int
  /** The least Int. */
  val MIN_VALUE: Int
  /** Reads an Int. */
  def parseInt(s: String, radix: Int = 10): Int
  /** Boxes an Int. */
  def valueOf(i: Int): Integer
  /** Reads an Int. */
  def valueOf(s: String): Integer
  /** The digits in a base. */
  @js("text") def toString(i: Int, radix: Int = 10): String
  /** The bits in base 2. */
  def toBinaryString(i: Int): String
  /** The bits in base 8. */
  def toOctalString(i: Int): String
  /** The bits in base 16. */
  def toHexString(i: Int): String
  /** -1, 0 or 1 as `x` is less, equal or greater. */
  def compare(x: Int, y: Int): Int
  /** The number of set bits. */
  def bitCount(i: Int): Int
  /** The clear bits above the highest set one. */
  def numberOfLeadingZeros(i: Int): Int
  /** The clear bits below the lowest set one. */
  def numberOfTrailingZeros(i: Int): Int
  /** The sign, as -1, 0 or 1. */
  def signum(i: Int): Int
  /** The greater. */
  def max(a: Int, b: Int): Int
  /** The lesser. */
  def min(a: Int, b: Int): Int
  /** The sum. */
  def sum(a: Int, b: Int): Int
}

/** Java's functions of Longs. */
object Long {
  /** The greatest Long. */
  val MAX_VALUE: Long
  /** The least Long. */
  val MIN_VALUE: Long
  /** Reads a Long. */
  def parseLong(s: String, radix: Int = 10): Long
  /** Boxes a Long. */
  def valueOf(l: Long): java.lang.Long
  /** Reads a Long. */
  def valueOf(s: String): java.lang.Long
  /** The digits in a base. */
  @js("text") def toString(i: Long, radix: Int = 10): String
  /** The bits in base 2. */
  def toBinaryString(i: Long): String
  /** The bits in base 8. */
  def toOctalString(i: Long): String
  /** The bits in base 16. */
  def toHexString(i: Long): String
  /** -1, 0 or 1 as `x` is less, equal or greater. */
  def compare(x: Long, y: Long): Int
}

/** Java's functions of Doubles. */
object Double {
  /** The greatest finite Double. */
  val MAX_VALUE: Double
  /** The least Double above zero. */
  val MIN_VALUE: Double
  /** Above every number. */
  val POSITIVE_INFINITY: Double
  /** Below every number. */
  val NEGATIVE_INFINITY: Double
  /** Not a number. */
  val NaN: Double
  /** Reads a Double. */
  def parseDouble(s: String): Double
  /** Boxes a Double. */
  def valueOf(d: Double): java.lang.Double
  /** Reads a Double. */
  def valueOf(s: String): java.lang.Double
  /** As text. */
  @js("text") def toString(d: Double): String
  /** -1, 0 or 1 as `d1` is less, equal or greater. */
  def compare(d1: Double, d2: Double): Int
  /** Whether it is not a number. */
  def isNaN(v: Double): Boolean
  /** Whether it is an ordinary number. */
  def isFinite(d: Double): Boolean
  /** Whether it is either infinity. */
  def isInfinite(v: Double): Boolean
  /** Its 64 bits. */
  def doubleToLongBits(value: Double): Long
  /** The Double with these bits. */
  def longBitsToDouble(bits: Long): Double
}

/** Java's functions of Floats. */
object Float {
  /** Reads a Float. */
  def parseFloat(s: String): Float
}

/** Java's functions of Shorts. */
object Short {
  /** Reads a Short. */
  def parseShort(s: String, radix: Int = 10): Short
}

/** Java's functions of Bytes. */
object Byte {
  /** Reads a Byte. */
  def parseByte(s: String, radix: Int = 10): Byte
}

/** Java's functions of Booleans. */
object Boolean {
  /** Whether the text is "true", in any case. */
  def parseBoolean(s: String): Boolean
}

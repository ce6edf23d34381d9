package java.lang

/** Java's mathematical functions. */
object Math {
  /** Half the circumference of a unit circle. */
  val PI: Double
  /** The square root. */
  def sqrt(x: Double): Double
  /** The cube root. */
  def cbrt(x: Double): Double
  /** e to this power. */
  def exp(x: Double): Double
  /** `exp(x) - 1`, exact near zero. */
  def expm1(x: Double): Double
  /** The natural logarithm. */
  def log(x: Double): Double
  /** The logarithm to base 10. */
  def log10(x: Double): Double
  /** `log(1 + x)`, exact near zero. */
  def log1p(x: Double): Double
  /** Rounds down. */
  def floor(x: Double): Double
  /** Rounds up. */
  def ceil(x: Double): Double
  /** Rounds to the nearest, halves going to the even one. */
  def rint(x: Double): Double
  /** The sine. */
  def sin(x: Double): Double
  /** The cosine. */
  def cos(x: Double): Double
  /** The tangent. */
  def tan(x: Double): Double
  /** The arc sine. */
  def asin(x: Double): Double
  /** The arc cosine. */
  def acos(x: Double): Double
  /** The arc tangent. */
  def atan(x: Double): Double
  /** The hyperbolic sine. */
  def sinh(x: Double): Double
  /** The hyperbolic cosine. */
  def cosh(x: Double): Double
  /** The hyperbolic tangent. */
  def tanh(x: Double): Double
  /** Degrees as radians. */
  def toRadians(x: Double): Double
  /** Radians as degrees. */
  def toDegrees(x: Double): Double
  /** `x` to the power `y`. */
  def pow(x: Double, y: Double): Double
  /** The distance of a point from the origin. */
  def hypot(x: Double, y: Double): Double
  /** The angle of a point. */
  def atan2(y: Double, x: Double): Double
  /** One number with the sign of another. */
  def copySign(magnitude: Double, sign: Double): Double
  /** A random number from 0 up to 1. */
  def random(): Double
  /** The nearest Long, halves going up. */
  def round(x: Double): Long
  /** The nearest Int, halves going up. */
  @js("roundFloat") def round(x: Float): Int
  /** The base of the natural logarithm. */
  val E: Double
  /** The size without the sign. */
  @js("absInt") def abs(x: Int): Int
  /** The greater. */
  def max(x: Int, y: Int): Int
  /** The lesser. */
  def min(x: Int, y: Int): Int
  /** The quotient rounded down. */
  def floorDiv(x: Int, y: Int): Int
  /** The remainder with the sign of `y`. */
  def floorMod(x: Int, y: Int): Int
  /** The size without the sign. */
  @js("absLong") def abs(x: Long): Long
  /** The greater. */
  @js("maxLong") def max(x: Long, y: Long): Long
  /** The lesser. */
  @js("minLong") def min(x: Long, y: Long): Long
  /** The quotient rounded down. */
  @js("floorDivLong") def floorDiv(x: Long, y: Long): Long
  /** The remainder with the sign of `y`. */
  @js("floorModLong") def floorMod(x: Long, y: Long): Long
  /** The size without the sign. */
  def abs(x: Float): Float
  /** The greater. */
  def max(x: Float, y: Float): Float
  /** The lesser. */
  def min(x: Float, y: Float): Float
  /** The sign, as -1, 0 or 1. */
  def signum(x: Float): Float
  /** The size without the sign. */
  def abs(x: Double): Double
  /** The greater. */
  def max(x: Double, y: Double): Double
  /** The lesser. */
  def min(x: Double, y: Double): Double
  /** The sign, as -1, 0 or 1. */
  def signum(x: Double): Double
  /** The sum; throws on overflow. */
  def addExact(x: Int, y: Int): Int
  /** The difference; throws on overflow. */
  def subtractExact(x: Int, y: Int): Int
  /** The product; throws on overflow. */
  def multiplyExact(x: Int, y: Int): Int
  /** As an Int; throws on overflow. */
  def toIntExact(x: Long): Int
}

package java.math

/** A way to drop digits. */
abstract class RoundingMode {
  /** Its name. */
  def name(): String
  /** Its position among the modes. */
  def ordinal(): Int
}

/** The ways to drop digits. */
object RoundingMode {
  /** Away from zero. */
  val UP: RoundingMode
  /** Towards zero. */
  val DOWN: RoundingMode
  /** Upwards. */
  val CEILING: RoundingMode
  /** Downwards. */
  val FLOOR: RoundingMode
  /** To the nearest, and a tie away from zero. */
  val HALF_UP: RoundingMode
  /** To the nearest, and a tie towards zero. */
  val HALF_DOWN: RoundingMode
  /** To the nearest, and a tie to the even digit. */
  val HALF_EVEN: RoundingMode
  /** Fails unless the result is exact. */
  val UNNECESSARY: RoundingMode
  /** All the modes. */
  def values(): Array[RoundingMode]
  /** The mode of this name. */
  @js("named") def valueOf(name: String): RoundingMode
}

/** How many digits a result keeps, and how it drops the rest. */
class MathContext(setPrecision: Int, setRoundingMode: RoundingMode) {
  /** Rounds ties away from zero. */
  def this(setPrecision: Int)
  /** The digits kept; 0 keeps all. */
  def getPrecision(): Int
  /** How digits are dropped. */
  def getRoundingMode(): RoundingMode
}

/** The usual contexts. */
object MathContext {
  /** Keeps all digits. */
  val UNLIMITED: MathContext
  /** Keeps 7 digits. */
  val DECIMAL32: MathContext
  /** Keeps 16 digits. */
  val DECIMAL64: MathContext
  /** Keeps 34 digits. */
  val DECIMAL128: MathContext
}

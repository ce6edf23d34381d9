package java.text

/** Writes and reads numbers. */
abstract class NumberFormat extends java.io.Serializable {
  /** A number's text. */
  def format(number: Any): String
  /** The Long or Double that a text starts with. */
  def parse(source: String): Number
  /** Sets the most digits after the point. */
  def setMaximumFractionDigits(newValue: Int): Unit
  /** Sets the fewest digits after the point. */
  def setMinimumFractionDigits(newValue: Int): Unit
  /** Sets the fewest digits before the point. */
  def setMinimumIntegerDigits(newValue: Int): Unit
  /** Whether thousands are set apart. */
  def setGroupingUsed(newValue: Boolean): Unit
}
object NumberFormat {
  /** As in 1,234.568. */
  def getInstance(locale: java.util.Locale = null): NumberFormat
  /** As in 1,234.568. */
  def getNumberInstance(locale: java.util.Locale = null): NumberFormat
  /** As in 1,235. */
  def getIntegerInstance(locale: java.util.Locale = null): NumberFormat
  /** As in 26%. */
  def getPercentInstance(locale: java.util.Locale = null): NumberFormat
  /** As in $1,234.57. */
  def getCurrencyInstance(locale: java.util.Locale = null): NumberFormat
}

/** Writes and reads numbers by a pattern. */
class DecimalFormat(pattern: String = "#,##0.###") extends NumberFormat {
  /** Changes the pattern. */
  def applyPattern(pattern: String): Unit
}

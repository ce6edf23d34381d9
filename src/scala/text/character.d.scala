package java.lang

/** Classifies and converts characters. */
object Character {
  /** Whether it is a digit. */
  def isDigit(ch: Int): Boolean
  /** Whether it is a letter. */
  def isLetter(ch: Int): Boolean
  /** Whether it is a letter or a digit. */
  def isLetterOrDigit(ch: Int): Boolean
  /** Whether it belongs to an alphabet. */
  def isAlphabetic(ch: Int): Boolean
  /** Whether it is a capital. */
  def isUpperCase(ch: Int): Boolean
  /** Whether it is a small letter. */
  def isLowerCase(ch: Int): Boolean
  /** Whether it is a blank or a line break. */
  def isWhitespace(ch: Int): Boolean
  /** Whether it is a Unicode space. */
  def isSpaceChar(ch: Int): Boolean
  /** Whether it is a control character. */
  def isISOControl(ch: Int): Boolean
  /** As a capital. */
  def toUpperCase(ch: Char): Char
  /** As a small letter. */
  def toLowerCase(ch: Char): Char
  /** Its value as a digit in base 36, or -1. */
  def getNumericValue(ch: Int): Int
  /** Its value as a digit in a base, or -1. */
  def digit(ch: Int, radix: Int): Int
  /** The character of a digit. */
  def forDigit(digit: Int, radix: Int): Char
  /** As a string. */
  @js("text") def toString(c: Int): String
}

package java.lang

/** A string or a string builder. */
trait CharSequence

/** What strings and their builders share. */
@extension("charSequenceMembers") trait CharSequence {
  /** The number of characters. */
  def length(): Int
  /** The character at an index. */
  def charAt(index: Int): Char
}

/** Text. */
final class String extends CharSequence with Comparable[String] with java.io.Serializable

/** Java's methods. */
@extension("stringMembers") class String {
  /** The empty string. */
  @js("construct") def this()
  /** The same text. */
  @js("construct") def this(original: String)
  /** The text of these characters. */
  @js("construct") def this(value: Array[Char])
  /** The text that these bytes encode. */
  @js("construct") def this(bytes: Array[Byte], charsetName: String = "UTF-8")
  /** The text of bytes in a character set. */
  @js("construct") def this(bytes: Array[Byte], charset: java.nio.charset.Charset)
  /** The number of characters. */
  def length(): Int
  /** Whether there are no characters. */
  def isEmpty(): Boolean
  /** Whether there is nothing but white space. */
  def isBlank(): Boolean
  /** The character at an index. */
  def charAt(index: Int): Char
  /** The Unicode code point at an index. */
  def codePointAt(index: Int): Int
  /** The text from an index on. */
  def substring(beginIndex: Int): String
  /** The text from one index up to another. */
  def substring(beginIndex: Int, endIndex: Int): String
  /** The same as `substring`. */
  @js("substring") def subSequence(beginIndex: Int, endIndex: Int): CharSequence
  /** Where a text first occurs, or -1. */
  def indexOf(str: String, fromIndex: Int = 0): Int
  /** Where a character first occurs, or -1. */
  def indexOf(ch: Int): Int
  /** Where a character first occurs from an index on, or -1. */
  def indexOf(ch: Int, fromIndex: Int): Int
  /** Where a text last occurs, or -1. */
  def lastIndexOf(str: String, fromIndex: Int = Int.MaxValue): Int
  /** Where a character last occurs, or -1. */
  def lastIndexOf(ch: Int): Int
  /** Where a character last occurs up to an index, or -1. */
  def lastIndexOf(ch: Int, fromIndex: Int): Int
  /** Whether a text occurs. */
  def contains(s: CharSequence): Boolean
  /** Whether a character occurs. */
  def contains(elem: Char): Boolean
  /** Whether this starts with a text. */
  def startsWith(prefix: String, toffset: Int = 0): Boolean
  /** Whether this ends with a text. */
  def endsWith(suffix: String): Boolean
  /** This and then `str`. */
  def concat(str: String): String
  /** This, so many times over. */
  def repeat(count: Int): String
  /** In capitals. */
  def toUpperCase(): String
  /** In small letters. */
  def toLowerCase(): String
  /** Without spaces and control characters at the ends. */
  def trim(): String
  /** Without white space at the ends. */
  def strip(): String
  /** Without white space at the start. */
  def stripLeading(): String
  /** Without white space at the end. */
  def stripTrailing(): String
  /** The same text. */
  def intern(): String
  /** Negative, zero or positive by dictionary order. */
  def compareTo(anotherString: String): Int
  /** The same as `compareTo`. */
  @js("compareTo") def compare(other: String): Int
  /** Compares without regard to case. */
  def compareToIgnoreCase(str: String): Int
  /** Whether the two differ in case at most. */
  def equalsIgnoreCase(anotherString: String): Boolean
  /** Replaces every occurrence of a text. */
  def replace(target: CharSequence, replacement: CharSequence): String
  /** Replaces every occurrence of a character. */
  def replace(oldChar: Char, newChar: Char): String
  /** The same as `replace`. */
  @js("replace") def replaceAllLiterally(literal: String, replacement: String): String
  /** Replaces every match of a pattern. */
  def replaceAll(regex: String, replacement: String): String
  /** Replaces the first match of a pattern. */
  def replaceFirst(regex: String, replacement: String): String
  /** Whether a pattern matches the whole text. */
  def matches(regex: String): Boolean
  /** The parts between matches, without empty ones at the end. */
  def split(regex: String): Array[String]
  /** At most `limit` parts; all of them if it is negative. */
  def split(regex: String, limit: Int): Array[String]
  /** The characters. */
  def toCharArray(): Array[Char]
  /** The bytes in UTF-8. */
  def getBytes(): Array[Byte]
  /** The bytes in UTF-8 or ISO-8859-1. */
  def getBytes(charsetName: String): Array[Byte]
  /** The text as bytes in a character set. */
  def getBytes(charset: java.nio.charset.Charset): Array[Byte]
}

/** Makes strings. */
object String {
  /** The text of a value. */
  def valueOf(obj: Any): String
  /** Values in a `printf` format. */
  def format(format: String, args: Any*): String
  /** Joins texts. */
  def join(delimiter: CharSequence, elements: CharSequence*): String
}

package java.lang {
  /** Scala's methods. */
  @extension("richStringMembers") class String {
    /** The character at an index. */
    def apply(index: Int): Char
    /** The number of characters. */
    def size: Int
    /** Whether there is a character. */
    def nonEmpty: Boolean
    /** This, so many times over. */
    def *(n: Int): String
    /** Whether this sorts before `that`. */
    def <(that: String): Boolean
    /** Whether this does not sort after `that`. */
    def <=(that: String): Boolean
    /** Whether this sorts after `that`. */
    def >(that: String): Boolean
    /** Whether this does not sort before `that`. */
    def >=(that: String): Boolean
    /** This and then `that`. */
    def ++(that: String): String
    /** With a character at the end. */
    def :+(elem: Char): String
    /** With a character in front. */
    def +:(elem: Char): String
    /** Filled up to a length. */
    def padTo(len: Int, elem: Char): String
    /** The characters, filled up with another value. */
    @js("padWith") def padTo(len: Int, elem: Any): scala.collection.immutable.IndexedSeq[Any]
    /** With one character replaced. */
    def updated(index: Int, elem: Char): String
    /** With a run replaced. */
    def patch(from: Int, patch: String, replaced: Int): String
    /** Changes each character. */
    @js("mapChars") def map(f: Char => Char): String
    /** Applies `f` to each character. */
    def map[B](f: Char => B): scala.collection.immutable.IndexedSeq[B]
    /** Replaces each character by a text. */
    @js("flatMapText") def flatMap(f: Char => String): String
    /** Joins the collections that `f` gives. */
    def flatMap[B](f: Char => TraversableOnce[B]): scala.collection.immutable.IndexedSeq[B]
    /** Changes the characters for which `pf` is defined and drops the rest. */
    @js("collectChars") def collect(pf: PartialFunction[Char, Char]): String
    /** Applies `pf` where it is defined. */
    def collect[B](pf: PartialFunction[Char, B]): scala.collection.immutable.IndexedSeq[B]
    /** Filters lazily, as a guard in a `for` does. */
    def withFilter(p: Char => Boolean): scala.collection.immutable.StringWithFilter
    /** With a capital first letter. */
    def capitalize: String
    /** Without this start, if it is there. */
    def stripPrefix(prefix: String): String
    /** Without this end, if it is there. */
    def stripSuffix(suffix: String): String
    /** Without a final line break. */
    def stripLineEnd: String
    /** Without the blanks and the `|` that start each line. */
    def stripMargin: String
    /** Without the blanks and the mark that start each line. */
    def stripMargin(marginChar: Char): String
    /** The lines. */
    def linesIterator: Iterator[String]
    /** The lines with their breaks. */
    def linesWithSeparators: Iterator[String]
    /** The parts between occurrences of a character. */
    @js("splitAtChars") def split(separator: Char): Array[String]
    /** The parts between any of these characters. */
    @js("splitAtChars") def split(separators: Array[Char]): Array[String]
    /** Values in this `printf` format. */
    def format(args: Any*): String
    /** This as a regular expression. */
    def r: scala.util.matching.Regex
    /** This as a regular expression with named groups. */
    def r(groupNames: String*): scala.util.matching.Regex
    /** Reads an Int. */
    def toInt: Int
    /** Reads a Long. */
    def toLong: Long
    /** Reads a Double. */
    def toDouble: Double
    /** Reads a Float. */
    def toFloat: Float
    /** Reads a Short. */
    def toShort: Short
    /** Reads a Byte. */
    def toByte: Byte
    /** Reads true or false. */
    def toBoolean: Boolean
  }
}

package scala.collection.immutable {
  /** A string behind a guard. */
  abstract class StringWithFilter {
    /** Runs `f` on each character that passes. */
    def foreach[U](f: Char => U): Unit
    /** Changes each character that passes. */
    @js("mapChars") def map(f: Char => Char): String
    /** Applies `f` to each character that passes. */
    def map[B](f: Char => B): IndexedSeq[B]
    /** Joins the collections that `f` gives. */
    def flatMap[B](f: Char => TraversableOnce[B]): IndexedSeq[B]
    /** Adds a guard. */
    def withFilter(p: Char => Boolean): StringWithFilter
  }
}

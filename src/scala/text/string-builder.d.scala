package scala.collection.mutable {
  /** What Scala's and Java's string builders share. */
  trait TextBuilder extends CharSequence {
    /** The number of characters. */
    def length(): Int
    /** Adds a value's text at the end. */
    def append(x: Any): this.type
    /** Adds a value's text at an index. */
    def insert(index: Int, x: Any): this.type
    /** Removes a run. */
    def delete(start: Int, end: Int): this.type
    /** Removes a character. */
    def deleteCharAt(index: Int): this.type
    /** Replaces a run. */
    def replace(start: Int, end: Int, str: String): this.type
    /** Replaces a character. */
    def setCharAt(index: Int, ch: Char): this.type
    /** The text from an index on. */
    def substring(start: Int): String
    /** The text from one index up to another. */
    def substring(start: Int, end: Int): String
    /** Where a text first occurs, or -1. */
    @js("indexOfText") def indexOf(str: String): Int
    /** Cuts the text short, or fills it up with zero characters. */
    def setLength(len: Int): Unit
  }

  /** Text that is built up in place. */
  final class StringBuilder() extends TextBuilder with scala.collection.IndexedSeq[Char] {
    /** What selections give. */
    type Repr = StringBuilder
    /** Starting with a text. */
    def this(str: String)
    /** Starting empty. */
    def this(capacity: Int)
    /** The number of characters. */
    def length(): Int
    /** Adds a value's text at the end. */
    def append(x: Any): StringBuilder
    /** Adds a character at the end. */
    @js("append") def +=(x: Any): this.type
    /** Adds a text at the end. */
    @js("append") def ++=(s: String): this.type
    /** Adds characters at the end. */
    @js("appendAll") def ++=(xs: TraversableOnce[Char]): this.type
    /** Adds characters at the end. */
    def appendAll(xs: TraversableOnce[Char]): StringBuilder
    /** Replaces a character. */
    def update(i: Int, c: Char): Unit
    /** Reverses the text in place. */
    def reverseContents(): StringBuilder
    /** Removes everything. */
    def clear(): Unit
    /** The text. */
    def result(): String
  }

  /** Makes one. */
  object StringBuilder {
    /** An empty builder. */
    def newBuilder: StringBuilder
  }
}

package java.lang {
  /** Java's string builder. */
  @js("JavaStringBuilder") final class StringBuilder(initial: Any = "") extends scala.collection.mutable.TextBuilder {
    /** Reverses the text in place. */
    @js("reverseContents") def reverse(): this.type
  }
  /** Java's older string builder. */
  final class StringBuffer(initial: Any = "") extends scala.collection.mutable.TextBuilder {
    /** Reverses the text in place. */
    @js("reverseContents") def reverse(): this.type
  }
}

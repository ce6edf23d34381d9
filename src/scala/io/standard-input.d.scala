package scala.io {
  /** Reads standard input, a line at a time. */
  object StdIn extends LineReading

  /** The ways to read a line, which `Console` and `Predef` also have. */
  trait LineReading {
    /** The next line, or null at the end of input. */
    def readLine(): String
    /** Prints a prompt in a format, then reads a line. */
    @js("ask") def readLine(text: String, args: Any*): String
    /** Whether the next line is true, t, yes or y, in any case. */
    def readBoolean(): Boolean
    /** The first character of the next line. */
    def readChar(): Char
    /** The next line as a Byte. */
    def readByte(): Byte
    /** The next line as a Short. */
    def readShort(): Short
    /** The next line as an Int. */
    def readInt(): Int
    /** The next line as a Long. */
    def readLong(): Long
    /** The next line as a Float. */
    def readFloat(): Float
    /** The next line as a Double. */
    def readDouble(): Double
  }
}

package java.util

/** Cuts input into tokens and lines. */
class Scanner(source: String) extends java.io.Closeable {
  /** Scans a stream, such as `System.in`. */
  def this(source: java.io.InputStream, charsetName: String = "UTF-8")
  /** Scans a file. */
  def this(source: java.io.File, charsetName: String = "UTF-8")
  /** Scans a reader. */
  def this(source: java.io.Reader)
  /** Sets the regular expression that stands between tokens. */
  def useDelimiter(pattern: String): Scanner
  /** Whether there is another token. */
  def hasNext(): Boolean
  /** The next token. */
  def next(): String
  /** Whether there is another line. */
  def hasNextLine(): Boolean
  /** The rest of the line. */
  def nextLine(): String
  /** Whether the next token reads as the type Int. */
  def hasNextInt(): Boolean
  /** The next token, read as the type Int. */
  def nextInt(): Int
  /** Whether the next token reads as the type Long. */
  def hasNextLong(): Boolean
  /** The next token, read as the type Long. */
  def nextLong(): Long
  /** Whether the next token reads as the type Double. */
  def hasNextDouble(): Boolean
  /** The next token, read as the type Double. */
  def nextDouble(): Double
  /** Whether the next token reads as the type Float. */
  def hasNextFloat(): Boolean
  /** The next token, read as the type Float. */
  def nextFloat(): Float
  /** Whether the next token reads as the type Boolean. */
  def hasNextBoolean(): Boolean
  /** The next token, read as the type Boolean. */
  def nextBoolean(): Boolean
  /** Releases it. */
  def close(): Unit
}

package java.io

import java.nio.charset.Charset

/** Takes bytes. */
abstract class OutputStream extends Closeable {
  /** Writes the low byte of a number. */
  def write(b: Int): Unit
  /** Writes bytes. */
  def write(b: Array[Byte]): Unit
  /** Writes part of an array. */
  def write(b: Array[Byte], off: Int, len: Int): Unit
  /** Passes on what has been written. */
  def flush(): Unit
  /** Releases it. */
  def close(): Unit
}
/** Writes bytes to a file, which it empties first unless told to append. */
class FileOutputStream(name: String, append: Boolean = false) extends OutputStream {
  /** Opens a File. */
  def this(file: File, append: Boolean = false)
}
/** Writes bytes to another stream. */
class BufferedOutputStream(out: OutputStream) extends OutputStream
/** Takes text, which reaches its target on `flush` or `close`. */
abstract class Writer extends Closeable {
  /** Writes text. */
  def write(str: String): Unit
  /** Writes the character of this code. */
  def write(c: Int): Unit
  /** Writes text, and gives this writer. */
  def append(csq: CharSequence): this.type
  /** Writes a character, and gives this writer. */
  def append(c: Char): this.type
  /** Passes on what has been written. */
  def flush(): Unit
  /** Flushes and releases it. */
  def close(): Unit
}
/** Writes text to a stream of bytes. */
class OutputStreamWriter(out: OutputStream, charsetName: String = "UTF-8") extends Writer {
  /** Writes in this character set. */
  def this(out: OutputStream, cs: Charset)
}
/** Writes text to a file, which it empties first unless told to append. */
class FileWriter(fileName: String, append: Boolean = false) extends OutputStreamWriter {
  /** Opens a File. */
  def this(file: File, append: Boolean = false)
}
/** Gathers text, which `toString` gives. */
class StringWriter() extends Writer
/** Writes lines to another writer. */
class BufferedWriter(out: Writer, sz: Int = 8192) extends Writer {
  /** Ends the line. */
  def newLine(): Unit
}
/** Prints values to a file or another writer. */
class PrintWriter(fileName: String, csn: String = "UTF-8") extends Writer with Printing {
  /** Opens a File. */
  def this(file: File, csn: String = "UTF-8")
  /** Prints to a writer. */
  def this(out: Writer, autoFlush: Boolean = false)
  /** Prints to a stream of bytes. */
  def this(out: OutputStream, autoFlush: Boolean = false)
  /** Prints to standard output or standard error. */
  def this(out: PrintStream, autoFlush: Boolean = false)
}

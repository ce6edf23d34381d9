package scala.io

/** The characters of a file or a text, which can be read once. */
abstract class Source extends Iterator[Char] with java.io.Closeable {
  /** Whether there is another character. */
  def hasNext: Boolean
  /** The next character. */
  def next(): Char
  /** The remaining lines, without their ends. */
  def getLines(): Iterator[String]
  /** A source of the same text, at its start. */
  def reset(): Source
  /** Releases it. */
  def close(): Unit
}

/** A source that reads a stream of bytes. */
class BufferedSource private () extends Source {
  /** A reader of the remaining text. */
  def bufferedReader(): java.io.BufferedReader
}

object Source {
  /** Opens the file at this path. */
  def fromFile(name: String)(implicit codec: Codec): BufferedSource
  /** Opens the file at this path, in a character set. */
  def fromFile(name: String, enc: String): BufferedSource
  /** Opens a File. */
  def fromFile(file: java.io.File)(implicit codec: Codec): BufferedSource
  /** Opens a File, in a character set. */
  def fromFile(file: java.io.File, enc: String): BufferedSource
  /** Reads a stream. */
  def fromInputStream(is: java.io.InputStream)(implicit codec: Codec): BufferedSource
  /** Reads a stream, in a character set. */
  def fromInputStream(is: java.io.InputStream, enc: String): BufferedSource
  /** Reads a text. */
  def fromString(s: String): Source
  /** Reads standard input. */
  def stdin: BufferedSource
  /** Reads from the network. */
  @unsupported("Download the file, and use Source.fromFile.") def fromURL(s: Any, enc: String = "UTF-8"): BufferedSource
  /** Reads from the class path. */
  @unsupported("There is no class path; use Source.fromFile.") def fromResource(resource: String): BufferedSource
}

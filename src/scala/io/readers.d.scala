package java.io {
  import java.nio.charset.Charset

  /** A source or sink of data that must be released. */
  trait Closeable extends AutoCloseable
  /** Gives bytes. */
  abstract class InputStream extends Closeable {
    /** The next byte from 0 to 255, or -1 at the end. */
    def read(): Int
    /** Fills the array as far as it can, and gives the count, or -1 at the end. */
    @js("readInto") def read(b: Array[Byte]): Int
    /** The remaining bytes. */
    def readAllBytes(): Array[Byte]
    /** Releases it. */
    def close(): Unit
  }
  /** Gives the bytes of a file. */
  class FileInputStream(name: String) extends InputStream {
    /** Opens a File. */
    def this(file: File)
  }
  /** Gives the bytes of another stream. */
  class BufferedInputStream(in: InputStream) extends InputStream
  /** Gives the bytes of an array. */
  class ByteArrayInputStream(buf: Array[Byte]) extends InputStream
  /** Gives characters. */
  abstract class Reader extends Closeable {
    /** The code of the next character, or -1 at the end. */
    def read(): Int
    /** Releases it. */
    def close(): Unit
  }
  /** Gives the characters of a stream of bytes. */
  class InputStreamReader(in: InputStream, charsetName: String = "UTF-8") extends Reader {
    /** Reads in this character set. */
    def this(in: InputStream, cs: Charset)
  }
  /** Gives the characters of a file. */
  class FileReader(fileName: String, charset: Charset = null) extends InputStreamReader {
    /** Opens a File. */
    def this(file: File, charset: Charset = null)
  }
  /** Gives the characters of a String. */
  class StringReader(s: String) extends Reader
  /** Gives lines. */
  class BufferedReader(in: Reader, sz: Int = 8192) extends Reader {
    /** The next line, or null at the end. */
    def readLine(): String
    /** Whether there is more to read. */
    def ready(): Boolean
  }
}

package java.lang {
  @extension("systemInput") object System {
    /** Standard input. */
    def in: java.io.InputStream
  }
}

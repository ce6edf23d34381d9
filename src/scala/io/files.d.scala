package java.nio.file

import java.nio.charset.Charset

/** How a file is opened for writing. */
class StandardOpenOption private ()
object StandardOpenOption {
  /** Make the file if it is missing. */
  val CREATE: StandardOpenOption
  /** Make the file, and fail if it is there. */
  val CREATE_NEW: StandardOpenOption
  /** Write at its end. */
  val APPEND: StandardOpenOption
  /** Empty it first. */
  val TRUNCATE_EXISTING: StandardOpenOption
  /** Open it for writing. */
  val WRITE: StandardOpenOption
}

/** How a file is copied or moved. */
class StandardCopyOption private ()
object StandardCopyOption {
  /** Overwrite the target. */
  val REPLACE_EXISTING: StandardCopyOption
}

/** Reads, writes and manages the files at paths. */
object Files {
  /** Whether something is there. */
  def exists(path: Path): Boolean
  /** Whether nothing is there. */
  def notExists(path: Path): Boolean
  /** Whether a folder is there. */
  def isDirectory(path: Path): Boolean
  /** Whether a file is there. */
  def isRegularFile(path: Path): Boolean
  /** The size in bytes. */
  def size(path: Path): Long
  /** The file's bytes. */
  def readAllBytes(path: Path): Array[Byte]
  /** The file's text. */
  def readString(path: Path, cs: Charset = null): String
  /** The file's lines. */
  def readAllLines(path: Path, cs: Charset = null): java.util.List[String]
  /** A reader of the file. */
  def newBufferedReader(path: Path, cs: Charset = null): java.io.BufferedReader
  /** A writer to the file, which is emptied. */
  def newBufferedWriter(path: Path, cs: Charset = null): java.io.BufferedWriter
  /** Writes bytes to the file. */
  def write(path: Path, bytes: Array[Byte], options: StandardOpenOption*): Path
  /** Writes text to the file. */
  def writeString(path: Path, csq: CharSequence, options: StandardOpenOption*): Path
  /** Makes an empty file. */
  def createFile(path: Path): Path
  /** Makes a folder. */
  def createDirectory(dir: Path): Path
  /** Makes a folder and those above it. */
  def createDirectories(dir: Path): Path
  /** Makes an empty file with a new name in the temporary folder. */
  def createTempFile(prefix: String, suffix: String): Path
  /** Makes a folder with a new name in the temporary folder. */
  def createTempDirectory(prefix: String): Path
  /** Copies a file. */
  def copy(source: Path, target: Path, options: StandardCopyOption*): Path
  /** Moves a file or folder. */
  def move(source: Path, target: Path, options: StandardCopyOption*): Path
  /** Removes a file or an empty folder. */
  def delete(path: Path): Unit
  /** Removes a file or an empty folder, and says whether it was there. */
  def deleteIfExists(path: Path): Boolean
}

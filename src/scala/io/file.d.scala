package java.io {
  /** The name of a file or folder, which need not exist. */
  class File(pathname: String) extends Comparable[File] {
    /** A name within a folder. */
    def this(parent: String, child: String)
    /** A name within a folder. */
    def this(parent: File, child: String)
    /** The last part of the path. */
    def getName(): String
    /** The path. */
    def getPath(): String
    /** The path of its folder, or null. */
    def getParent(): String
    /** Its folder, or null. */
    def getParentFile(): File
    /** The path from the root. */
    def getAbsolutePath(): String
    /** The same file, named from the root. */
    def getAbsoluteFile(): File
    /** The path from the root, with no dots or links. */
    def getCanonicalPath(): String
    /** Whether the path starts at the root. */
    def isAbsolute(): Boolean
    /** Whether something is there. */
    def exists(): Boolean
    /** Whether a file is there. */
    def isFile(): Boolean
    /** Whether a folder is there. */
    def isDirectory(): Boolean
    /** Whether its name starts with a dot. */
    def isHidden(): Boolean
    /** Whether it may be read. */
    def canRead(): Boolean
    /** Whether it may be written. */
    def canWrite(): Boolean
    /** Its size in bytes, or 0. */
    def length(): Long
    /** When it last changed, in milliseconds since 1970, or 0. */
    def lastModified(): Long
    /** The names in the folder, or null. */
    def list(): Array[String]
    /** The files in the folder, or null. */
    def listFiles(): Array[File]
    /** Makes an empty file, unless one is there. */
    def createNewFile(): Boolean
    /** Makes the folder. */
    def mkdir(): Boolean
    /** Makes the folder and those above it. */
    def mkdirs(): Boolean
    /** Removes the file or empty folder. */
    def delete(): Boolean
    /** Moves it. */
    def renameTo(dest: File): Boolean
    /** The same name as a Path. */
    def toPath(): java.nio.file.Path
    /** Orders by path. */
    def compareTo(that: File): Int
  }
  object File {
    /** What stands between the parts of a path. */
    val separator: String
    /** What stands between the paths of a list. */
    val pathSeparator: String
    /** Makes an empty file with a new name in the temporary folder. */
    def createTempFile(prefix: String, suffix: String): File
  }
}

package java.nio.file {
  /** The name of a file or folder, which need not exist. */
  trait Path extends Comparable[Path] {
    /** Its last part, or null. */
    def getFileName(): Path
    /** Its folder, or null. */
    def getParent(): Path
    /** The number of its parts. */
    def getNameCount(): Int
    /** Whether it starts at the root. */
    def isAbsolute(): Boolean
    /** The path from the root. */
    def toAbsolutePath(): Path
    /** The path with no needless dots. */
    def normalize(): Path
    /** A path within this folder. */
    def resolve(other: String): Path
    /** A path within this folder. */
    def resolve(other: Path): Path
    /** The way from here to another path. */
    def relativize(other: Path): Path
    /** The same name as a File. */
    def toFile(): java.io.File
    /** Orders by text. */
    def compareTo(that: Path): Int
  }
  object Path {
    /** The path of these parts. */
    def of(first: String, more: String*): Path
  }
  /** Makes paths. */
  object Paths {
    /** The path of these parts. */
    def get(first: String, more: String*): Path
  }
  /** The files of this machine. */
  class FileSystem private () {
    /** The path of these parts. */
    def getPath(first: String, more: String*): Path
    /** What stands between the parts of a path. */
    def getSeparator(): String
  }
  /** Gives the file system. */
  object FileSystems {
    /** The files of this machine. */
    def getDefault(): FileSystem
  }
}

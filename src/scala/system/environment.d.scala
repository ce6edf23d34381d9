package scala.sys {
  /** The environment variables. */
  def env: Map[String, String]
  /** The system properties, which may be changed. */
  def props: SystemProperties

  /** The system properties as a map. A missing key gives null. */
  class SystemProperties private () extends scala.collection.mutable.Map[String, String]
}

package scala.util {
  /** The version of Scala that is followed, and the process's properties. */
  object Properties {
    /** The word "version" and the version. */
    def versionString: String
    /** The version. */
    def versionNumberString: String
    /** What ends a line on this system. */
    def lineSeparator: String
    /** The working folder. */
    def userDir: String
    /** The user's own folder. */
    def userHome: String
    /** The user's name. */
    def userName: String
    /** The temporary folder. */
    def tmpDir: String
    /** The operating system's name. */
    def osName: String
    /** Whether this is Windows. */
    def isWin: Boolean
    /** Whether this is macOS. */
    def isMac: Boolean
    /** Whether this is Linux. */
    def isLinux: Boolean
    /** An environment variable, or the alternative. */
    def envOrElse(name: String, alt: String): String
    /** An environment variable, if it is set. */
    def envOrNone(name: String): Option[String]
    /** A property, or the alternative. */
    def propOrElse(name: String, alt: String): String
    /** A property, if it is set. */
    def propOrNone(name: String): Option[String]
  }
}

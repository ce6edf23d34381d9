package java.lang

/** The process: its clocks, streams, environment and properties. */
object System {
  /** Standard output. */
  val out: java.io.PrintStream
  /** Standard error. */
  val err: java.io.PrintStream
  /** Milliseconds since 1970 began in UTC. */
  def currentTimeMillis(): Long
  /** Nanoseconds since some fixed moment, for measuring how long something takes. */
  def nanoTime(): Long
  /** The value of an environment variable, or null. */
  def getenv(name: String): String
  /** The value of a property, or null. */
  def getProperty(key: String): String
  /** The value of a property, or the default. */
  def getProperty(key: String, default: String): String
  /** Sets a property, and gives its old value or null. */
  def setProperty(key: String, value: String): String
  /** Removes a property, and gives its old value or null. */
  def clearProperty(key: String): String
  /** What ends a line on this system. */
  def lineSeparator(): String
  /** Copies part of one array into another. */
  def arraycopy(src: Any, srcPos: Int, dest: Any, destPos: Int, length: Int): Unit
  /** The hash code that the object would have if its class defined none. */
  def identityHashCode(x: Any): Int
  /** Collects garbage now. */
  def gc(): Unit
  /** Ends a script with this code. */
  def exit(status: Int): Unit
}

/** The memory and processors of this process. */
class Runtime private () {
  /** The bytes that are reserved for values now. */
  def totalMemory(): Long
  /** The part of `totalMemory` that is unused. */
  def freeMemory(): Long
  /** The bytes that the heap may grow to. */
  def maxMemory(): Long
  /** The number of threads that can run at once. */
  def availableProcessors(): Int
  /** Collects garbage now. */
  def gc(): Unit
  /** Ends a script with this code. */
  def exit(status: Int): Unit
}

object Runtime {
  /** The one runtime. */
  def getRuntime(): Runtime
}

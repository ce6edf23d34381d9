package org.apache.log4j

/** How serious a message is. */
class Level {
  /** Its rank; a more serious level has a higher one. */
  def toInt: Int
  /** Whether it is at least as serious as the other. */
  def isGreaterOrEqual(other: Level): Boolean
}

/** The levels. */
object Level {
  /** Lets everything through. */
  val ALL: Level
  /** The finest detail. */
  val TRACE: Level
  /** Detail for finding faults. */
  val DEBUG: Level
  /** Ordinary progress. */
  val INFO: Level
  /** Something that may be wrong. */
  val WARN: Level
  /** A failure. */
  val ERROR: Level
  /** A failure that ends the program. */
  val FATAL: Level
  /** Lets nothing through. */
  val OFF: Level
  /** The level of this name, or DEBUG if there is none. */
  def toLevel(name: String): Level
}

/** Writes messages of a high enough level to standard error. */
class Logger {
  /** Its name. */
  def getName(): String
  /** Its level, which it may inherit from the logger above it. */
  def getLevel(): Level
  /** The same as `getLevel`. */
  @js("getLevel") def getEffectiveLevel(): Level
  /** Sets the least level that it and the loggers beneath it write. */
  def setLevel(level: Level): Unit
  /** Logs at TRACE. */
  def trace(message: Any): Unit
  /** Logs at DEBUG. */
  def debug(message: Any): Unit
  /** Logs at INFO. */
  def info(message: Any): Unit
  /** Logs at WARN. */
  def warn(message: Any): Unit
  /** Logs at ERROR. */
  def error(message: Any): Unit
  /** Logs at FATAL. */
  def fatal(message: Any): Unit
}

/** Finds loggers. */
object Logger {
  /** The logger of this name; dots in names make a tree. */
  def getLogger(name: String): Logger
  /** The logger named after a class. */
  def getLogger(clazz: Class[_]): Logger
  /** The logger above all others. */
  def getRootLogger(): Logger
}

/** Finds loggers. */
object LogManager {
  /** The logger of this name. */
  def getLogger(name: String): Logger
  /** The logger above all others. */
  def getRootLogger(): Logger
}


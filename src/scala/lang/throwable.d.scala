package java.lang

/** Anything that can be thrown. */
class Throwable(message: String = null, cause: Throwable = null) extends java.io.Serializable {
  /** Wraps a cause. */
  def this(cause: Throwable)
  /** The message, or null. */
  def getMessage(): String
  /** The same as `getMessage`. */
  def getLocalizedMessage(): String
  /** What led to this, or null. */
  def getCause(): Throwable
  /** Sets the cause. */
  def initCause(cause: Throwable): Throwable
  /** Prints this and its cause on standard error. */
  def printStackTrace(): Unit
}

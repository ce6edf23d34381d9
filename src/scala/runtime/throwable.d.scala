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
  /** Records a failure that was set aside for this one. */
  def addSuppressed(exception: Throwable): Unit
  /** The failures that were set aside for this one. */
  def getSuppressed(): Array[Throwable]
  /** The JVM's frames, of which there are none here. */
  def getStackTrace(): Array[StackTraceElement]
  /** Prints this and its cause on standard error. */
  def printStackTrace(): Unit
}

/** A frame of the JVM's stack. */
trait StackTraceElement

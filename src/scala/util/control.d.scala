package scala.util.control

/** Leaves a block early. */
class Breaks {
  /** Runs a block that `break` may leave. */
  def breakable(op: => Unit): Unit
  /** Leaves the nearest `breakable` of this object. */
  def break(): Nothing
}

/** `break` and `breakable`, ready for import. */
object Breaks extends Breaks
/** What `break` throws. */
class BreakControl extends ControlThrowable

/** The failures that a program should catch. */
object NonFatal {
  /** Whether this is one. */
  def apply(t: Throwable): Boolean
  /** Matches one. */
  def unapply(t: Throwable): Option[Throwable]
}

package scala.util.control

/** Ways to catch exceptions, as values. */
object Exception {
  /** Catches every exception but those that steer control. */
  def allCatch: Catch
  /** Catches what `NonFatal` matches. */
  def nonFatalCatch: Catch
  /** Catches exceptions of these classes. */
  def catching(exceptions: Class[_]*): Catch
  /** Runs a block, and drops exceptions of these classes. */
  def ignoring(exceptions: Class[_]*)(body: => Unit): Unit
  /** The block's result, or the value after an exception of these classes. */
  def failAsValue[T](exceptions: Class[_]*)(value: => T)(body: => T): T
}

/** Catches some exceptions. */
@className("scala.util.control.Exception$Catch") class Catch private () {
  /** The block's result, or None. */
  def opt[U](body: => U): Option[U]
  /** The block's result on the right, or the exception on the left. */
  def either[U](body: => U): scala.util.Either[Throwable, U]
  /** The block's result or its exception, as a Try. */
  def withTry[U](body: => U): scala.util.Try[U]
}

package scala {
  /** A value that no case matches. */
  final class MatchError(obj: Any) extends RuntimeException
  /** What `???` throws. */
  final class NotImplementedError(msg: String = "an implementation is missing") extends Error
}

package scala.util.control {
  /** Thrown to leave a block, not to report a failure. */
  trait ControlThrowable extends Throwable
}

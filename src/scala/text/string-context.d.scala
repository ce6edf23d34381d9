package scala

/** The literal parts of an interpolated string. */
case class StringContext(parts: String*) {
  /** Puts values between the parts, reading escapes. */
  def s(args: Any*): String
  /** Puts values between the parts as they are. */
  def raw(args: Any*): String
}

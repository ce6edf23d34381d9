package scala.sys {
  /** Throws a RuntimeException. */
  def error(message: String): Nothing
  /** Ends the script. */
  def exit(status: Int = 0): Nothing
}

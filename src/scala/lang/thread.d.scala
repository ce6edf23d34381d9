package java.lang

/** Pauses the running code. */
object Thread {
  /** Waits for this many milliseconds. */
  def sleep(millis: Long): Unit
}

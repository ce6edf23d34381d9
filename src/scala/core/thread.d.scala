package java.lang

@unsupported("Call the code directly: there is one thread.") class Thread(args: Any*)

/** Pauses the running code. */
object Thread {
  /** Waits for this many milliseconds. */
  def sleep(millis: Long): Unit
}

package org.apache.spark.repl

/** What a script that was given arguments starts with. */
object ScriptArguments {
  /** What follows `--` on the command line. */
  def args: Array[String]
}

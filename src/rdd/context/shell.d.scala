package org.apache.spark.repl

import org.apache.spark.SparkContext
import org.apache.spark.sql.SparkSession

/** The names that every session starts with. */
object Shell {
  /** The current session. */
  def spark: SparkSession
  /** The current application. */
  def sc: SparkContext
}

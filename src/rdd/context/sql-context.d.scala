package org.apache.spark.repl

/** The name that sessions of Spark 1 started with. */
@extension("oldShell") object Shell {
  /** The way in to DataFrames that Spark 1 had. */
  @note("sqlContext is today's spark") def sqlContext: org.apache.spark.sql.SQLContext
}

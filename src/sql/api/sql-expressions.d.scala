package org.apache.spark.sql

/** Columns and conditions written in SQL. */
@extension("datasetSqlExpressions") class Dataset[T] {
  /** A table of these SQL expressions. */
  def selectExpr(exprs: String*): DataFrame
  /** Keeps the rows for which this SQL condition is true. */
  @js("filterSql") def filter(conditionExpr: String): Dataset[T]
  /** The same as `filter`. */
  @js("filterSql") def where(conditionExpr: String): Dataset[T]
}

/** Columns written in SQL. */
@extension("sqlExpressionFunctions") object functions {
  /** The column that this SQL expression computes. */
  def expr(expr: String): Column
}

package org.apache.spark.sql

/** Grouping, aggregation and distinct rows. */
@extension("datasetGrouping") class Dataset[T] {
  /** Groups the rows that agree in these columns. */
  def groupBy(cols: Column*): RelationalGroupedDataset
  /** Groups the rows that agree in the columns of these names. */
  def groupBy(col1: String, cols: String*): RelationalGroupedDataset
  /** Groups by these columns, and by every shorter start of their list. */
  def rollup(cols: Column*): RelationalGroupedDataset
  /** Groups by the named columns, and by every shorter start of their list. */
  def rollup(col1: String, cols: String*): RelationalGroupedDataset
  /** Groups by every combination of these columns. */
  def cube(cols: Column*): RelationalGroupedDataset
  /** Groups by every combination of the named columns. */
  def cube(col1: String, cols: String*): RelationalGroupedDataset
  /** Aggregates all the rows. */
  def agg(expr: Column, exprs: Column*): DataFrame
  /** Aggregates all the rows, by pairs of a column's name and a function's. */
  @js("aggPairs") def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  /** Aggregates all the rows, by a map from a column's name to a function's. */
  @js("aggMap") def agg(exprs: Map[String, String]): DataFrame
  /** Each different row once. */
  @js("dropDuplicates") def distinct(): Dataset[T]
  /** Each different row once. */
  def dropDuplicates(): Dataset[T]
  /** The first row for each value of these columns. */
  def dropDuplicates(colNames: Seq[String]): Dataset[T]
  /** The first row for each value of these columns. */
  def dropDuplicates(colNames: Array[String]): Dataset[T]
  /** The first row for each value of these columns. */
  def dropDuplicates(col1: String, cols: String*): Dataset[T]
  /** A row for each of the value columns of each row, holding that column's name and value. */
  def unpivot(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** Unpivots every column but the ids. */
  @js("unpivotRest") def unpivot(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** The same as `unpivot`. */
  @js("unpivot") def melt(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** The same as `unpivot`. */
  @js("unpivotRest") def melt(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
}

/** Groups of rows that wait for their aggregates. */
class RelationalGroupedDataset {
  /** The grouping columns and these aggregates. */
  def agg(expr: Column, exprs: Column*): DataFrame
  /** Aggregates by pairs of a column's name and a function's. */
  @js("aggPairs") def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  /** Aggregates by a map from a column's name to a function's. */
  @js("aggMap") def agg(exprs: Map[String, String]): DataFrame
  /** The number of rows in each group. */
  def count(): DataFrame
  /** The mean of these columns, or of all numeric ones. */
  def avg(colNames: String*): DataFrame
  /** The same as `avg`. */
  @js("avg") def mean(colNames: String*): DataFrame
  /** The sum of these columns, or of all numeric ones. */
  def sum(colNames: String*): DataFrame
  /** The least value of these columns, or of all numeric ones. */
  def min(colNames: String*): DataFrame
  /** The greatest value of these columns, or of all numeric ones. */
  def max(colNames: String*): DataFrame
  /** Gives each value of the named column its own columns of aggregates. */
  def pivot(pivotColumn: String): RelationalGroupedDataset
  /** Gives each of these values of the named column its own columns of aggregates. */
  def pivot(pivotColumn: String, values: Seq[Any]): RelationalGroupedDataset
  /** Gives each value of the column its own columns of aggregates. */
  def pivot(pivotColumn: Column): RelationalGroupedDataset
  /** Gives each of these values of the column its own columns of aggregates. */
  def pivot(pivotColumn: Column, values: Seq[Any]): RelationalGroupedDataset
}

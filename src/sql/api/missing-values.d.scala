package org.apache.spark.sql

/** Missing values. */
@extension("datasetMissingValues") class Dataset[T] {
  /** Ways to drop, fill and replace values. */
  def na: DataFrameNaFunctions
}

/** Deals with missing values: null, and NaN in columns of doubles and floats. */
class DataFrameNaFunctions {
  /** Drops the rows in which any value is missing. */
  def drop(): DataFrame
  /** Drops the rows in which "any" or "all" values are missing. */
  def drop(how: String): DataFrame
  /** Drops the rows in which any of these columns is missing. */
  @js("dropIn") def drop(cols: Seq[String]): DataFrame
  /** Drops the rows in which any of these columns is missing. */
  @js("dropIn") def drop(cols: Array[String]): DataFrame
  /** Drops the rows in which "any" or "all" of these columns are missing. */
  def drop(how: String, cols: Seq[String]): DataFrame
  /** Drops the rows in which "any" or "all" of these columns are missing. */
  def drop(how: String, cols: Array[String]): DataFrame
  /** Keeps the rows that have at least this many values. */
  def drop(minNonNulls: Int): DataFrame
  /** Keeps the rows that have at least this many values in these columns. */
  def drop(minNonNulls: Int, cols: Seq[String]): DataFrame
  /** Keeps the rows that have at least this many values in these columns. */
  def drop(minNonNulls: Int, cols: Array[String]): DataFrame
  /** Fills the gaps of every numeric column. */
  def fill(value: Long): DataFrame
  /** Fills the gaps of those of these columns that are numeric. */
  def fill(value: Long, cols: Seq[String]): DataFrame
  /** Fills the gaps of those of these columns that are numeric. */
  def fill(value: Long, cols: Array[String]): DataFrame
  /** Fills the gaps of every numeric column. */
  def fill(value: Double): DataFrame
  /** Fills the gaps of those of these columns that are numeric. */
  def fill(value: Double, cols: Seq[String]): DataFrame
  /** Fills the gaps of those of these columns that are numeric. */
  def fill(value: Double, cols: Array[String]): DataFrame
  /** Fills the gaps of every column of text. */
  def fill(value: String): DataFrame
  /** Fills the gaps of those of these columns that hold text. */
  def fill(value: String, cols: Seq[String]): DataFrame
  /** Fills the gaps of those of these columns that hold text. */
  def fill(value: String, cols: Array[String]): DataFrame
  /** Fills the gaps of every boolean column. */
  def fill(value: Boolean): DataFrame
  /** Fills the gaps of those of these columns that are boolean. */
  def fill(value: Boolean, cols: Seq[String]): DataFrame
  /** Fills the gaps of those of these columns that are boolean. */
  def fill(value: Boolean, cols: Array[String]): DataFrame
  /** Fills the gaps of each named column with its own value. */
  @js("fillEach") def fill(valueMap: Map[String, Any]): DataFrame
  /** Replaces values in one column, or with "*" in all that are of the keys' type. */
  def replace[T](col: String, replacement: Map[T, T]): DataFrame
  /** Replaces values in those of these columns that are of the keys' type. */
  def replace[T](cols: Seq[String], replacement: Map[T, T]): DataFrame
}

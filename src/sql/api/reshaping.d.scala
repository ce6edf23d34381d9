package org.apache.spark.sql

/** Further ways to choose and arrange rows and columns. */
@extension("datasetReshaping") class Dataset[T] {
  /** Skips the first rows. */
  def offset(n: Int): Dataset[T]
  /** Renames several columns, one after another. */
  def withColumnsRenamed(colsMap: Map[String, String]): DataFrame
  /** The columns whose names match a pattern in backticks. */
  def colRegex(colName: String): Column
  /** The elements, computed as they are asked for. */
  def toLocalIterator(): java.util.Iterator[T]
}

/** Names for a generator's columns, and changes to structs. */
@extension("columnReshaping") class Column {
  /** Names the columns of a generator. */
  @js("asMany") def as(aliases: Seq[String]): Column
  /** Names the columns of a generator. */
  @js("asMany") def as(aliases: Array[String]): Column
  /** The struct with a field added or replaced. */
  def withField(fieldName: String, col: Column): Column
  /** The struct without these fields. */
  def dropFields(fieldNames: String*): Column
}

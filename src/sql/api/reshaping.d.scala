package org.apache.spark.sql

/** Further ways to choose and arrange rows and columns. */
@extension("datasetReshaping") class Dataset[T] {
  /** Skips the first rows. */
  def offset(n: Int): Dataset[T]
  /** Renames several columns, one after another. */
  def withColumnsRenamed(colsMap: Map[String, String]): DataFrame
  /** The columns whose names match a pattern in backticks. */
  def colRegex(colName: String): Column
  /** Turns the value columns into rows of a name and a value. */
  def unpivot(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** Turns all columns but the ids into rows of a name and a value. */
  @js("unpivotRest") def unpivot(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** The same as `unpivot`. */
  @js("unpivot") def melt(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** The same as `unpivot`. */
  @js("unpivotRest") def melt(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** All the elements, in a Java list. */
  def collectAsList(): java.util.List[T]
  /** The first elements, in a Java list. */
  def takeAsList(n: Int): java.util.List[T]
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

package org.apache.spark.sql

import org.apache.spark.sql.types.{Metadata, StructType}
import org.apache.spark.storage.StorageLevel

/** A table whose elements are Rows. */
type DataFrame = Dataset[Row]

/** A table of elements of one type, computed when an action asks for it. */
class Dataset[T] {
  /** The names and types of the columns. */
  def schema: StructType
  /** Prints the schema as a tree. */
  def printSchema(): Unit
  /** Prints the schema down to a depth. */
  def printSchema(level: Int): Unit
  /** The names of the columns. */
  def columns: Array[String]
  /** Each column's name and type. */
  def dtypes: Array[(String, String)]
  /** This table's column of that name. */
  def col(colName: String): Column
  /** This table's column of that name. */
  @js("col") def apply(colName: String): Column

  /** A table of these expressions. */
  def select(cols: Column*): DataFrame
  /** A table of the named columns. */
  def select(col: String, cols: String*): DataFrame
  /** Adds a column, or replaces the one of that name. */
  def withColumn(colName: String, col: Column): DataFrame
  /** Adds or replaces several columns. */
  def withColumns(colsMap: Map[String, Column]): DataFrame
  /** Replaces a column's metadata. */
  def withMetadata(columnName: String, metadata: Metadata): DataFrame
  /** Renames a column, if there is one of that name. */
  def withColumnRenamed(existingName: String, newName: String): DataFrame
  /** Leaves out a column, if there is one of that name. */
  def drop(colName: String): DataFrame
  /** Leaves out the named columns. */
  def drop(colNames: String*): DataFrame
  /** Leaves out a column. */
  def drop(col: Column): DataFrame
  /** Leaves out several columns. */
  def drop(col: Column, cols: Column*): DataFrame
  /** The same table, with Rows as its elements. */
  def toDF(): DataFrame
  /** Renames all the columns. */
  def toDF(colNames: String*): DataFrame
  /** The same table, with elements of another type. */
  def as[U: Encoder]: Dataset[U]
  /** Names the table, so that its columns answer to "name.column". */
  @js("alias") def as(alias: String): Dataset[T]
  /** Names the table. */
  @js("alias") def as(alias: Symbol): Dataset[T]
  /** The same as `as`. */
  def alias(alias: String): Dataset[T]

  /** The rows for which the condition is true. */
  def filter(condition: Column): Dataset[T]
  /** The same as `filter`. */
  @js("filter") def where(condition: Column): Dataset[T]
  /** The first rows. */
  def limit(n: Int): Dataset[T]
  /** Sorts by these expressions. */
  def sort(sortExprs: Column*): Dataset[T]
  /** Sorts upward by the named columns. */
  def sort(sortCol: String, sortCols: String*): Dataset[T]
  /** The same as `sort`. */
  @js("sort") def orderBy(sortExprs: Column*): Dataset[T]
  /** The same as `sort`. */
  @js("sort") def orderBy(sortCol: String, sortCols: String*): Dataset[T]
  /** Sorts each partition by these expressions. */
  def sortWithinPartitions(sortExprs: Column*): Dataset[T]
  /** Sorts each partition by the named columns. */
  def sortWithinPartitions(sortCol: String, sortCols: String*): Dataset[T]
  /** Applies a function to the whole table. */
  def transform[U](t: Dataset[T] => Dataset[U]): Dataset[U]

  /** Keeps the rows once they are computed. */
  def cache(): this.type
  /** The same as `cache`. */
  @js("cache") def persist(): this.type
  /** Keeps the rows at this level once they are computed. */
  @js("persistAt") def persist(newLevel: StorageLevel): this.type
  /** The level at which the rows are kept. */
  def storageLevel: StorageLevel
  /** Lets go of the kept rows. */
  def unpersist(): this.type
  /** Lets go of the kept rows, which always happens at once. */
  def unpersist(blocking: Boolean): this.type

  /** The number of rows. */
  def count(): Long
  /** Whether there are no rows. */
  def isEmpty: Boolean
  /** All the elements. */
  def collect(): Array[T]
  /** All the elements, in a Java list. */
  def collectAsList(): java.util.List[T]
  /** The first elements, in a Java list. */
  def takeAsList(n: Int): java.util.List[T]
  /** The first elements. */
  def take(n: Int): Array[T]
  /** The last elements. */
  def tail(n: Int): Array[T]
  /** The first element. */
  def head(): T
  /** The first elements. */
  @js("take") def head(n: Int): Array[T]
  /** The first element. */
  @js("head") def first(): T
  /** Runs a function on every element. */
  def foreach(f: T => Unit): Unit
  /** Prints the first 20 rows. */
  def show(): Unit
  /** Prints the first rows. */
  def show(numRows: Int): Unit
  /** Prints the first 20 rows, with long values cut to 20 characters or whole. */
  def show(truncate: Boolean): Unit
  /** Prints the first rows, with long values cut to 20 characters or whole. */
  def show(numRows: Int, truncate: Boolean): Unit
  /** Prints the first rows, with values cut to this many characters. */
  def show(numRows: Int, truncate: Int): Unit
  /** Prints the first rows, if `vertical` with a line for each value. */
  def show(numRows: Int, truncate: Int, vertical: Boolean): Unit
}

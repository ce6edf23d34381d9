package org.apache.spark.sql

import scala.reflect.api.TypeTag

/** The functions of columns. */
object functions {
  /** The column of this name. */
  def col(colName: String): Column
  /** The same as `col`. */
  @js("col") def column(colName: String): Column
  /** A column that has this value in every row. */
  def lit(literal: Any): Column
  /** Like `lit`, for collections and case classes too. */
  def typedLit[T: TypeTag](literal: T): Column
  /** Sorts upward, nulls first. */
  def asc(columnName: String): Column
  /** Sorts upward, nulls first. */
  @js("asc") def asc_nulls_first(columnName: String): Column
  /** Sorts upward, nulls last. */
  def asc_nulls_last(columnName: String): Column
  /** Sorts downward, nulls last. */
  def desc(columnName: String): Column
  /** Sorts downward, nulls first. */
  def desc_nulls_first(columnName: String): Column
  /** Sorts downward, nulls last. */
  @js("desc") def desc_nulls_last(columnName: String): Column
  /** Prints values in a format, as `Predef.printf` does. */
  @note("In Spark 3.5 functions.printf hides Scala's printf, so there this call must be written Predef.printf.")
  @js("printFormatted") def printf(text: String, xs: Any*): Unit
  // @include RegisteredFunctions
}

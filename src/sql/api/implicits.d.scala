package org.apache.spark.sql

import scala.reflect.api.TypeTag

/** The conversions that `import spark.implicits._` brings. */
class SQLImplicits {
  /** The encoder of any type that fits in columns. */
  implicit def newEncoder[T: TypeTag]: Encoder[T]
  /** Gives a sequence `toDF` and `toDS`. */
  implicit def localSeqToDatasetHolder[T: Encoder](s: Seq[T]): DatasetHolder[T]
  /** Lets `$"name"` stand for a column. */
  implicit def StringToColumn(sc: StringContext): StringToColumn
  /** Lets `'name` stand for a column. */
  implicit def symbolToColumn(s: Symbol): ColumnName
}

/** Values that are ready to become a Dataset. */
class DatasetHolder[T] {
  /** The values as a typed Dataset. */
  def toDS(): Dataset[T]
  /** The values as a DataFrame. */
  def toDF(): DataFrame
  /** The values as a DataFrame with these column names. */
  def toDF(colNames: String*): DataFrame
}

/** The `$` interpolator. */
class StringToColumn {
  /** The column of this name. */
  def $(args: Any*): ColumnName
}

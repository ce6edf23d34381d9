package org.apache.spark.sql

import org.apache.spark.sql.types.StructType

/** How values of a type lie in columns. */
trait Encoder[T] {
  /** The columns. */
  def schema: StructType
}

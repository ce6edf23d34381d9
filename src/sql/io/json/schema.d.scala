package org.apache.spark.sql.types

/** Reads data types from text. */
object DataType {
  /** The type that `json` wrote. */
  def fromJson(json: String): DataType
  /** The type that SQL writes so. */
  def fromDDL(ddl: String): DataType
}

/** Reads notes from text. */
@extension("metadataJson") object Metadata {
  /** The notes in a JSON object. */
  def fromJson(json: String): Metadata
}

package org.apache.spark.sql

/** What a save does when its path is taken. */
abstract class SaveMode

/** The save modes. */
object SaveMode {
  /** Adds to the data that is there. */
  val Append: SaveMode
  /** Replaces the data that is there. */
  val Overwrite: SaveMode
  /** Fails. */
  val ErrorIfExists: SaveMode
  /** Writes nothing. */
  val Ignore: SaveMode
}

/** Says how to save a Dataset, and saves it. */
class DataFrameWriter[T] {
  /** Names the format, such as "csv". */
  def format(source: String): DataFrameWriter[T]
  /** Says what to do if the path is taken: "error", "overwrite", "append" or "ignore". */
  def mode(saveMode: String): DataFrameWriter[T]
  /** Says what to do if the path is taken. */
  def mode(saveMode: SaveMode): DataFrameWriter[T]
  /** Sets an option of the format. */
  def option(key: String, value: String): DataFrameWriter[T]
  /** Sets an option to true or false. */
  def option(key: String, value: Boolean): DataFrameWriter[T]
  /** Sets an option to a whole number. */
  def option(key: String, value: Long): DataFrameWriter[T]
  /** Sets an option to a number. */
  @js("optionDouble") def option(key: String, value: Double): DataFrameWriter[T]
  /** Sets several options. */
  def options(options: scala.collection.Map[String, String]): DataFrameWriter[T]
  /** Makes a folder for each value of these columns. */
  def partitionBy(colNames: String*): DataFrameWriter[T]
  /** Deals a table's rows into files by hash. */
  @unsupported def bucketBy(numBuckets: Int, colName: String, colNames: String*): DataFrameWriter[T]
  /** Sorts each bucket. */
  @unsupported def sortBy(colName: String, colNames: String*): DataFrameWriter[T]
  /** Saves to the folder that the option "path" names. */
  def save(): Unit
  /** Saves to a folder. */
  def save(path: String): Unit
  /** Saves a folder of CSV files. */
  def csv(path: String): Unit
  /** Saves a folder of JSON files, a record on each line. */
  def json(path: String): Unit
  /** Saves a folder of Parquet files. */
  def parquet(path: String): Unit
  /** Saves one string column as a folder of text files. */
  def text(path: String): Unit
  /** Saves a folder of ORC files. */
  @unsupported("Use parquet.") def orc(path: String): Unit
  /** Saves to a database. */
  @unsupported def jdbc(url: String, table: String, connectionProperties: Any): Unit
}

/** Rows as files and as JSON. */
@extension("datasetOutput") class Dataset[T] {
  /** Starts to say how to save the rows. */
  def write: DataFrameWriter[T]
  /** Each row as a JSON object. */
  def toJSON: Dataset[String]
}

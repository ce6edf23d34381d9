package org.apache.spark.sql

import org.apache.spark.sql.types.StructType

/** Says how to read files, and reads them. */
class DataFrameReader {
  /** Names the format, such as "libsvm". */
  def format(source: String): DataFrameReader
  /** Sets an option of the format. */
  def option(key: String, value: String): DataFrameReader
  /** Sets an option to true or false. */
  def option(key: String, value: Boolean): DataFrameReader
  /** Sets an option to a whole number. */
  def option(key: String, value: Long): DataFrameReader
  /** Sets an option to a number. */
  @js("optionDouble") def option(key: String, value: Double): DataFrameReader
  /** Sets several options. */
  def options(options: scala.collection.Map[String, String]): DataFrameReader
  /** Gives the columns, so that they are not inferred. */
  def schema(schema: StructType): DataFrameReader
  /** Gives the columns as in "name STRING, age INT". */
  def schema(schemaString: String): DataFrameReader
  /** Reads the path that the option "path" names. */
  def load(): DataFrame
  /** Reads a file or a folder. */
  def load(path: String): DataFrame
  /** Reads several files or folders. */
  def load(paths: String*): DataFrame
  /** Reads a CSV file or folder. */
  def csv(path: String): DataFrame
  /** Reads several CSV files or folders. */
  def csv(paths: String*): DataFrame
  /** Reads each string as a line of CSV. */
  @js("csvOfLines") def csv(csvDataset: Dataset[String]): DataFrame
  /** Reads a JSON file or folder. */
  def json(path: String): DataFrame
  /** Reads several JSON files or folders. */
  def json(paths: String*): DataFrame
  /** Reads each string as a JSON record. */
  @js("jsonOfRecords") def json(jsonDataset: Dataset[String]): DataFrame
  /** Reads a Parquet file or folder. */
  def parquet(path: String): DataFrame
  /** Reads several Parquet files or folders. */
  def parquet(paths: String*): DataFrame
  /** Reads the lines of a file or folder. */
  def text(path: String): DataFrame
  /** Reads the lines of several files or folders. */
  def text(paths: String*): DataFrame
  /** Reads the lines of a file or folder as strings. */
  def textFile(path: String): Dataset[String]
  /** Reads the lines of several files or folders as strings. */
  def textFile(paths: String*): Dataset[String]
  /** Reads ORC files. */
  @unsupported("Save the data as Parquet.") def orc(paths: String*): DataFrame
  /** Reads from a database. */
  @unsupported def jdbc(url: String, table: String, properties: Any): DataFrame
}

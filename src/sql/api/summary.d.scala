package org.apache.spark.sql

/** Tables of summary statistics. */
@extension("datasetSummary") class Dataset[T] {
  /** The count, mean, standard deviation, least and greatest value of these columns, or of all numbers and texts. */
  def describe(cols: String*): DataFrame
  /** These statistics, such as "mean" and "75%", of all numbers and texts; by default `describe`'s and the quartiles. */
  def summary(statistics: String*): DataFrame
}

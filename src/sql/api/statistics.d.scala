package org.apache.spark.sql

/** Statistics of columns. */
@extension("datasetStatistics") class Dataset[T] {
  /** Correlations, quantiles, frequency tables and stratified samples. */
  def stat: DataFrameStatFunctions
}

/** Statistics of a DataFrame's columns. */
class DataFrameStatFunctions {
  /** Pearson's correlation, in which null counts as 0. */
  def corr(col1: String, col2: String): Double
  /** The correlation by this method, which must be "pearson". */
  def corr(col1: String, col2: String, method: String): Double
  /** The covariance of a sample, in which null counts as 0. */
  def cov(col1: String, col2: String): Double
  /** How often each pair of values occurs: a row for each value of the first column, a column for each of the second. */
  def crosstab(col1: String, col2: String): DataFrame
  /** Values whose ranks are within the relative error of these probabilities. */
  def approxQuantile(col: String, probabilities: Array[Double], relativeError: Double): Array[Double]
  /** The approximate quantiles of each of these columns. */
  @js("approxQuantiles") def approxQuantile(cols: Array[String], probabilities: Array[Double], relativeError: Double): Array[Array[Double]]
  /** The values that may fill 1% of each column. */
  def freqItems(cols: Seq[String]): DataFrame
  /** The values that may fill 1% of each column. */
  def freqItems(cols: Array[String]): DataFrame
  /** The values that may fill this share of each column. */
  def freqItems(cols: Seq[String], support: Double): DataFrame
  /** The values that may fill this share of each column. */
  def freqItems(cols: Array[String], support: Double): DataFrame
  /** Keeps each row with the probability that its value of the named column has. */
  def sampleBy[T](col: String, fractions: Map[T, Double], seed: Long): DataFrame
  /** Keeps each row with the probability that its value of the column has. */
  def sampleBy[T](col: Column, fractions: Map[T, Double], seed: Long): DataFrame
  /** A sketch of how often values occur. */
  @unsupported("Count with groupBy instead.") def countMinSketch(args: Any*): Any
  /** A sketch of which values occur. */
  @unsupported("Collect the distinct values instead.") def bloomFilter(args: Any*): Any
}

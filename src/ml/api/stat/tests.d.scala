package org.apache.spark.ml.stat

import org.apache.spark.sql.{DataFrame, Dataset, Row}

/** Correlates the entries of a column of vectors. */
object Correlation {
  /** One row that holds the matrix of correlations, by the method "pearson" or "spearman". */
  def corr(dataset: Dataset[_], column: String, method: String): DataFrame
  /** One row that holds the matrix of Pearson's correlations. */
  def corr(dataset: Dataset[_], column: String): DataFrame
}

/** Tests whether each categorical feature is independent of the label. */
object ChiSquareTest {
  /** One row of pValues, degreesOfFreedom and statistics. */
  def test(dataset: DataFrame, featuresCol: String, labelCol: String): DataFrame
  /** The results in one row, or with `flatten` in a row for each feature. */
  def test(dataset: DataFrame, featuresCol: String, labelCol: String, flatten: Boolean): DataFrame
}

/** Tests whether a sample comes from a continuous distribution. */
object KolmogorovSmirnovTest {
  /** The pValue and statistic against a cumulative distribution function. */
  def test(dataset: Dataset[_], sampleCol: String, cdf: Double => Double): DataFrame
  /** The pValue and statistic against "norm", with its mean and standard deviation. */
  @js("testNamed") def test(dataset: Dataset[_], sampleCol: String, distName: String, params: Double*): Dataset[Row]
}

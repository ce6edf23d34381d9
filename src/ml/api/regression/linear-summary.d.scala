package org.apache.spark.ml.regression

import org.apache.spark.sql.DataFrame

/** How well a linear regression does on one dataset. */
class LinearRegressionSummary private () extends java.io.Serializable {
  /** The dataset with the model's predictions. */
  val predictions: DataFrame
  /** The column of predictions. */
  val predictionCol: String
  /** The column of true labels. */
  val labelCol: String
  /** The column of feature vectors. */
  val featuresCol: String
  /** The mean squared distance of the predictions from the mean label. */
  def explainedVariance: Double
  /** The mean size of an error. */
  def meanAbsoluteError: Double
  /** The mean square of an error. */
  def meanSquaredError: Double
  /** The root of `meanSquaredError`. */
  def rootMeanSquaredError: Double
  /** The share of the labels' variation that the model accounts for. */
  def r2: Double
  /** `r2`, lowered for the number of features. */
  def r2adj: Double
  /** Each label minus its prediction. */
  def residuals: DataFrame
  /** The number of rows. */
  def numInstances: Long
  /** The number of rows minus the number of coefficients, with any intercept. */
  def degreesOfFreedom: Long
  /** The least and the greatest residual, each times the root of its weight. */
  def devianceResiduals: Array[Double]
  /** The standard error of each coefficient, and last of any intercept. */
  def coefficientStandardErrors: Array[Double]
  /** Each coefficient divided by its standard error. */
  def tValues: Array[Double]
  /** The two-sided p-value of each t value. */
  def pValues: Array[Double]
}

/** How well a linear regression does on its training data. */
class LinearRegressionTrainingSummary private () extends LinearRegressionSummary {
  /** The penalized loss at the start and after each iteration. */
  val objectiveHistory: Array[Double]
  /** The number of iterations; 0 for an exact solution. */
  val totalIterations: Int
}

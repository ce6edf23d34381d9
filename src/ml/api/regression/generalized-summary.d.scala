package org.apache.spark.ml.regression

import org.apache.spark.sql.DataFrame

/** How well a generalized linear model does on one dataset. */
class GeneralizedLinearRegressionSummary private () extends Serializable {
  /** The column of predictions. */
  val predictionCol: String
  /** The dataset with the model's columns. */
  val predictions: DataFrame
  /** The number of rows. */
  def numInstances: Long
  /** The number of coefficients, with the intercept. */
  def rank: Long
  /** The rows less the rank. */
  def degreesOfFreedom: Long
  /** The rows less the rank. */
  @js("degreesOfFreedom") def residualDegreeOfFreedom: Long
  /** The degrees of freedom of the model with no features. */
  def residualDegreeOfFreedomNull: Long
  /** The deviance residual of each row. */
  def residuals(): DataFrame
  /** The residual of each row: "deviance", "pearson", "working" or "response". */
  def residuals(residualsType: String): DataFrame
  /** The deviance of the model with no features. */
  def nullDeviance: Double
  /** The deviance of the model. */
  def deviance: Double
  /** Pearson's estimate of the dispersion; 1 for the binomial and poisson families. */
  def dispersion: Double
  /** Akaike's information criterion. */
  def aic: Double
}

/** How well a generalized linear model does on its training data. */
class GeneralizedLinearRegressionTrainingSummary private () extends GeneralizedLinearRegressionSummary {
  /** How many times the rows were reweighted. */
  val numIterations: Int
  /** The method of fitting. */
  val solver: String
  /** The standard error of each coefficient, and last of the intercept. */
  def coefficientStandardErrors: Array[Double]
  /** Each estimate over its standard error. */
  def tValues: Array[Double]
  /** The two-sided p-value of each estimate. */
  def pValues: Array[Double]
}

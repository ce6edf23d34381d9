package org.apache.spark.ml.regression

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns a weighted sum of the features that predicts an amount. */
class LinearRegression(uid: String) extends Regressor[Vector, LinearRegression, LinearRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include LinearRegression
}

/** The learner's limits. */
object LinearRegression extends DefaultParamsReadable[LinearRegression] {
  /** The most features that the "normal" solver takes. */
  val MAX_FEATURES_FOR_NORMAL_SOLVER: Int
}

/** A fitted linear regression. */
class LinearRegressionModel private () extends RegressionModel[Vector, LinearRegressionModel] with MLWritable with HasTrainingSummary[LinearRegressionTrainingSummary] {
  // @include LinearRegressionModel
  /** The factor on each feature. */
  val coefficients: Vector
  /** The prediction where every feature is zero. */
  val intercept: Double
  /** The size of a typical error under the huber loss; otherwise 1. */
  val scale: Double
  /** How well the model does on a dataset. */
  def evaluate(dataset: Dataset[_]): LinearRegressionSummary
}

/** Loads saved models. */
object LinearRegressionModel extends MLReadable[LinearRegressionModel]

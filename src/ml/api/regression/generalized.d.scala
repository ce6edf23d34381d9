package org.apache.spark.ml.regression

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns a linear model of a function of the mean, for errors of a chosen family. */
class GeneralizedLinearRegression(uid: String) extends Regressor[Vector, GeneralizedLinearRegression, GeneralizedLinearRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include GeneralizedLinearRegression
}

/** Loads saved stages. */
object GeneralizedLinearRegression extends DefaultParamsReadable[GeneralizedLinearRegression]

/** A fitted generalized linear model. */
class GeneralizedLinearRegressionModel private () extends RegressionModel[Vector, GeneralizedLinearRegressionModel] with MLWritable with HasTrainingSummary[GeneralizedLinearRegressionTrainingSummary] {
  // @include GeneralizedLinearRegressionModel
  /** What each feature adds to the linear predictor. */
  val coefficients: Vector
  /** The linear predictor of a vector of zeros. */
  val intercept: Double
  /** How well the model does on a dataset. */
  def evaluate(dataset: Dataset[_]): GeneralizedLinearRegressionSummary
}

/** Loads saved models. */
object GeneralizedLinearRegressionModel extends MLReadable[GeneralizedLinearRegressionModel]

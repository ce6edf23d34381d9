package org.apache.spark.ml.regression

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns Weibull lifetimes, some of which were cut short before their end was seen. */
class AFTSurvivalRegression(uid: String) extends Regressor[Vector, AFTSurvivalRegression, AFTSurvivalRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include AFTSurvivalRegression
}

/** Loads saved stages. */
object AFTSurvivalRegression extends DefaultParamsReadable[AFTSurvivalRegression]

/** A fitted accelerated failure time model. */
class AFTSurvivalRegressionModel private () extends RegressionModel[Vector, AFTSurvivalRegressionModel] with MLWritable {
  // @include AFTSurvivalRegressionModel
  /** What each feature adds to the logarithm of the lifetime. */
  val coefficients: Vector
  /** The logarithm of the lifetime for a vector of zeros. */
  val intercept: Double
  /** The spread of the logarithm of the lifetime. */
  val scale: Double
  /** The lifetime at each of quantileProbabilities. */
  def predictQuantiles(features: Vector): Vector
}

/** Loads saved models. */
object AFTSurvivalRegressionModel extends MLReadable[AFTSurvivalRegressionModel]

package org.apache.spark.ml.regression

import org.apache.spark.ml.linalg.{Matrix, Vector}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns amounts from the features and their pairs, with a factorization machine. */
class FMRegressor(uid: String) extends Regressor[Vector, FMRegressor, FMRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include FMRegressor
}

/** Loads saved stages. */
object FMRegressor extends DefaultParamsReadable[FMRegressor]

/** A fitted factorization machine for amounts. */
class FMRegressionModel private () extends RegressionModel[Vector, FMRegressionModel] with MLWritable {
  // @include FMRegressionModel
  /** The score of a vector of zeros. */
  val intercept: Double
  /** What each feature adds by itself. */
  val linear: Vector
  /** A row for each feature; the product of two rows weighs that pair of features. */
  val factors: Matrix
}

/** Loads saved models. */
object FMRegressionModel extends MLReadable[FMRegressionModel]

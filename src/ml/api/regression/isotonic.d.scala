package org.apache.spark.ml.regression

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns the nearest curve of one feature that never falls, or never rises. */
class IsotonicRegression(uid: String) extends Estimator[IsotonicRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include IsotonicRegression
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): IsotonicRegression
}

/** Loads saved stages. */
object IsotonicRegression extends DefaultParamsReadable[IsotonicRegression]

/** A fitted curve of straight pieces. */
class IsotonicRegressionModel private () extends Model[IsotonicRegressionModel] with MLWritable {
  // @include IsotonicRegressionModel
  /** The values of the feature at which the curve bends, in order. */
  def boundaries: Vector
  /** The height of the curve at each boundary. */
  def predictions: Vector
  /** The height of the curve at one value. */
  def predict(value: Double): Double
  /** Always 1. */
  val numFeatures: Int
}

/** Loads saved models. */
object IsotonicRegressionModel extends MLReadable[IsotonicRegressionModel]

package org.apache.spark.mllib.regression

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD

/** Fits a curve that only rises, or only falls. */
class IsotonicRegression extends Serializable {
  /** Sets whether the curve rises, as it does at first. */
  def setIsotonic(isotonic: Boolean): this.type
  /** The curve for triples of label, feature and weight. */
  def run(input: RDD[(Double, Double, Double)]): IsotonicRegressionModel
}

/** A curve that is straight between its boundaries, and level beyond them. */
class IsotonicRegressionModel(val boundaries: Array[Double], val predictions: Array[Double], val isotonic: Boolean) extends Serializable {
  /** The height at one feature. */
  def predict(testData: Double): Double
  /** The height at each feature. */
  @js("predictAll") def predict(testData: RDD[Double]): RDD[Double]
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object IsotonicRegressionModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): IsotonicRegressionModel
}

package org.apache.spark.mllib.feature

import org.apache.spark.mllib.linalg.{DenseMatrix, DenseVector, Vector}
import org.apache.spark.rdd.RDD

/** Turns a vector into another. */
abstract class VectorTransformer extends Serializable {
  /** The result for one vector. */
  @abstract def transform(vector: Vector): Vector
  /** The result for each vector. */
  @js("transformAll") def transform(data: RDD[Vector]): RDD[Vector]
}

/** Learns each feature's mean and standard deviation. */
class StandardScaler(withMean: Boolean = false, withStd: Boolean = true) {
  /** A scaler for these vectors. */
  def fit(data: RDD[Vector]): StandardScalerModel
}

/** Subtracts means and divides by standard deviations. */
class StandardScalerModel(std: Vector, mean: Vector, withStd: Boolean, withMean: Boolean) extends VectorTransformer {
  /** A scaler that does both. */
  def this(std: Vector, mean: Vector)
  /** A scaler that only divides. */
  def this(std: Vector)
  /** The standard deviations. */
  val std: Vector
  /** The means. */
  val mean: Vector
  /** Whether it divides. */
  var withStd: Boolean
  /** Whether it subtracts. */
  var withMean: Boolean
  /** Sets whether it subtracts. */
  def setWithMean(withMean: Boolean): this.type
  /** Sets whether it divides. */
  def setWithStd(withStd: Boolean): this.type
}

/** Scales each vector to a p-norm of 1. */
class Normalizer(p: Double = 2.0) extends VectorTransformer

/** Multiplies each feature by a factor of its own. */
class ElementwiseProduct(scalingVec: Vector) extends VectorTransformer {
  /** The factors. */
  val scalingVec: Vector
}

/** Finds the axes of greatest variance. */
class PCA(k: Int) {
  /** The number of axes. */
  val k: Int
  /** The axes of these vectors. */
  def fit(sources: RDD[Vector]): PCAModel
}

/** Projects vectors onto the axes of greatest variance. */
abstract class PCAModel extends VectorTransformer {
  /** The number of axes. */
  val k: Int
  /** A column for each axis. */
  val pc: DenseMatrix
  /** The share of the variance along each axis. */
  val explainedVariance: DenseVector
}

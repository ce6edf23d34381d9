package org.apache.spark.ml.stat.distribution

import org.apache.spark.ml.linalg.{Matrix, Vector}

/** The normal distribution of a vector. Its covariance may be singular. */
class MultivariateGaussian(val mean: Vector, val cov: Matrix) {
  /** The density at a point. */
  def pdf(x: Vector): Double
  /** The logarithm of the density at a point. */
  def logpdf(x: Vector): Double
}

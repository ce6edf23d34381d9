package org.apache.spark.mllib.stat.distribution {
  import org.apache.spark.mllib.linalg.{Matrix, Vector}

  /** The normal distribution of a vector. Its covariance may be singular. */
  class MultivariateGaussian(val mu: Vector, val sigma: Matrix) extends Serializable {
    /** The density at a point. */
    def pdf(x: Vector): Double
    /** The logarithm of the density at a point. */
    def logpdf(x: Vector): Double
  }
}

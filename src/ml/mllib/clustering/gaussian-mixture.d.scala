package org.apache.spark.mllib.clustering {
  import org.apache.spark.SparkContext
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.mllib.stat.distribution.MultivariateGaussian
  import org.apache.spark.rdd.RDD

  /** Fits a weighted sum of normal distributions. */
  class GaussianMixture extends Serializable {
    /** Sets the number of components. */
    def setK(k: Int): this.type
    /** The number of components. */
    def getK: Int
    /** Sets the most iterations. */
    def setMaxIterations(maxIterations: Int): this.type
    /** The most iterations. */
    def getMaxIterations: Int
    /** Sets how small a change of the log-likelihood ends the fit. */
    def setConvergenceTol(convergenceTol: Double): this.type
    /** How small a change of the log-likelihood ends the fit. */
    def getConvergenceTol: Double
    /** Sets the seed. */
    def setSeed(seed: Long): this.type
    /** The seed. */
    def getSeed: Long
    /** Sets the mixture to start from. */
    def setInitialModel(model: GaussianMixtureModel): this.type
    /** The mixture to start from, if one was set. */
    def getInitialModel: Option[GaussianMixtureModel]
    /** The mixture for these vectors. */
    def run(data: RDD[Vector]): GaussianMixtureModel
  }

  /** A weighted sum of normal distributions. */
  class GaussianMixtureModel(val weights: Array[Double], val gaussians: Array[MultivariateGaussian]) extends Serializable {
    /** The number of components. */
    def k: Int
    /** The likeliest component of one vector. */
    def predict(point: Vector): Int
    /** The likeliest component of each vector. */
    @js("predictAll") def predict(points: RDD[Vector]): RDD[Int]
    /** Each component's share of one vector. */
    def predictSoft(point: Vector): Array[Double]
    /** Each component's share of each vector. */
    @js("predictAllSoft") def predictSoft(points: RDD[Vector]): RDD[Array[Double]]
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
  }

  /** Loads saved models. */
  object GaussianMixtureModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): GaussianMixtureModel
  }
}

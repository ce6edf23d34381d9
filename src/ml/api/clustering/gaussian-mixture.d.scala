package org.apache.spark.ml.clustering

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.stat.distribution.MultivariateGaussian
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.DataFrame

/** Explains rows as draws from k normal distributions. */
class GaussianMixture(uid: String) extends Estimator[GaussianMixtureModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include GaussianMixture
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): GaussianMixture
}

/** Loads saved stages. */
object GaussianMixture extends DefaultParamsReadable[GaussianMixture]

/** Weighted normal distributions; a row belongs to each with some probability. */
class GaussianMixtureModel private () extends Model[GaussianMixtureModel] with MLWritable with HasTrainingSummary[GaussianMixtureSummary] {
  // @include GaussianMixtureModel
  /** The size of the vectors that it was fitted to. */
  val numFeatures: Int
  /** The share of each distribution. */
  val weights: Array[Double]
  /** The distributions. */
  val gaussians: Array[MultivariateGaussian]
  /** The mean and covariance of each distribution. */
  def gaussiansDF: DataFrame
  /** The likeliest cluster of one vector. */
  def predict(features: Vector): Int
  /** The probability of each cluster for one vector. */
  def predictProbability(features: Vector): Vector
}

/** Loads saved models. */
object GaussianMixtureModel extends MLReadable[GaussianMixtureModel]

/** How the clusters fit their training data. */
class GaussianMixtureSummary private () extends ClusteringSummary {
  /** The column of probabilities. */
  val probabilityCol: String
  /** The column of probabilities alone. */
  val probability: DataFrame
  /** The log-likelihood of the training data before the last update. */
  val logLikelihood: Double
}

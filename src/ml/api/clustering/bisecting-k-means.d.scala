package org.apache.spark.ml.clustering

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Splits clusters in two, from the top down, until there are k. */
class BisectingKMeans(uid: String) extends Estimator[BisectingKMeansModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include BisectingKMeans
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): BisectingKMeans
}

/** Loads saved stages. */
object BisectingKMeans extends DefaultParamsReadable[BisectingKMeans]

/** A tree of centres; a row goes to the nearer child until it reaches a leaf. */
class BisectingKMeansModel private () extends Model[BisectingKMeansModel] with MLWritable with HasTrainingSummary[BisectingKMeansSummary] {
  // @include BisectingKMeansModel
  /** The size of the vectors that it was fitted to. */
  val numFeatures: Int
  /** The centre of each cluster. */
  def clusterCenters: Array[Vector]
  /** The cluster of one vector. */
  def predict(features: Vector): Int
  /** The sum of each row's squared distance, or cosine distance, from its centre. */
  def computeCost(dataset: Dataset[_]): Double
}

/** Loads saved models. */
object BisectingKMeansModel extends MLReadable[BisectingKMeansModel]

/** How the clusters fit their training data. */
class BisectingKMeansSummary private () extends ClusteringSummary {
  /** The weighted sum of each row's squared distance, or cosine distance, from its centre. */
  val trainingCost: Double
}

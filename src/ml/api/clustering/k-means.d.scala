package org.apache.spark.ml.clustering

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Groups rows round k centres. */
class KMeans(uid: String) extends Estimator[KMeansModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include KMeans
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): KMeans
}

/** Loads saved stages. */
object KMeans extends DefaultParamsReadable[KMeans]

/** Fitted centres; a row belongs to the nearest. */
class KMeansModel private () extends Model[KMeansModel] with MLWritable with HasTrainingSummary[KMeansSummary] {
  // @include KMeansModel
  /** The size of the vectors that it was fitted to. */
  val numFeatures: Int
  /** The centre of each cluster. */
  def clusterCenters: Array[Vector]
  /** The cluster of one vector. */
  def predict(features: Vector): Int
  /** The sum of each row's squared distance, or cosine distance, from its centre. */
  @note("KMeansModel.computeCost was removed in Spark 3.0. Use model.summary.trainingCost, or a ClusteringEvaluator.")
  def computeCost(dataset: Dataset[_]): Double
}

/** Loads saved models. */
object KMeansModel extends MLReadable[KMeansModel]

/** How the clusters fit their training data. */
class KMeansSummary private () extends ClusteringSummary {
  /** The weighted sum of each row's squared distance, or cosine distance, from its centre. */
  val trainingCost: Double
}

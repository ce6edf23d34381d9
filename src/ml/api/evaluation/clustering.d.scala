package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scores how much nearer rows are to their own cluster than to the next, from -1 to 1. */
class ClusteringEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include ClusteringEvaluator
  /** The scores of a clustered dataset. */
  def getMetrics(dataset: org.apache.spark.sql.Dataset[_]): ClusteringMetrics
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): ClusteringEvaluator
}

/** Loads saved stages. */
object ClusteringEvaluator extends DefaultParamsReadable[ClusteringEvaluator]

/** The scores of one clustered dataset. */
class ClusteringMetrics private () {
  /** How distances are measured. */
  def getDistanceMeasure: String
  /** Chooses "squaredEuclidean" or "cosine". */
  def setDistanceMeasure(value: String): this.type
  /** The mean silhouette of the rows. */
  def silhouette(): Double
}

package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns which features are categorical, and their categories. */
class VectorIndexer(uid: String) extends Estimator[VectorIndexerModel] with DefaultParamsWritable {
  /** An indexer with a random uid. */
  def this()
  // @include VectorIndexer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): VectorIndexer
}

/** Loads saved stages. */
object VectorIndexer extends DefaultParamsReadable[VectorIndexer]

/** Replaces the values of categorical features by their numbers. */
class VectorIndexerModel private () extends Model[VectorIndexerModel] with MLWritable {
  // @include VectorIndexerModel
  /** The size of the vectors. */
  val numFeatures: Int
  /** For each categorical feature, the number of each of its values. */
  def categoryMaps: Map[Int, Map[Double, Int]]
}

/** Loads saved models. */
object VectorIndexerModel extends MLReadable[VectorIndexerModel]

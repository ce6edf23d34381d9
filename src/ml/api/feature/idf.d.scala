package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns how rare each term is among documents. */
class IDF(uid: String) extends Estimator[IDFModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include IDF
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): IDF
}

/** Loads saved stages. */
object IDF extends DefaultParamsReadable[IDF]

/** Multiplies term frequencies by inverse document frequencies. */
class IDFModel private () extends Model[IDFModel] with MLWritable {
  // @include IDFModel
  /** The weight of each term. */
  val idf: Vector
  /** How many documents hold each term. */
  val docFreq: Array[Long]
  /** How many documents the model was fitted on. */
  val numDocs: Long
}

/** Loads saved models. */
object IDFModel extends MLReadable[IDFModel]

package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Replaces numbers by the index of the range that they fall in. */
class Bucketizer(uid: String) extends Model[Bucketizer] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include Bucketizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Bucketizer
}

/** Loads saved stages. */
object Bucketizer extends DefaultParamsReadable[Bucketizer]

/** Learns buckets that hold about as many rows each. */
class QuantileDiscretizer(uid: String) extends Estimator[Bucketizer] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include QuantileDiscretizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): QuantileDiscretizer
}

/** Loads saved stages. */
object QuantileDiscretizer extends DefaultParamsReadable[QuantileDiscretizer]

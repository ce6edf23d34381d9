package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** States the size of a column's vectors in its metadata. */
class VectorSizeHint(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include VectorSizeHint
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): VectorSizeHint
}

/** Loads saved stages. */
object VectorSizeHint extends DefaultParamsReadable[VectorSizeHint]

package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Keeps some of each vector's features. */
class VectorSlicer(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include VectorSlicer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): VectorSlicer
}

/** Loads saved stages. */
object VectorSlicer extends DefaultParamsReadable[VectorSlicer]

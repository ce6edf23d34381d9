package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Multiplies each feature of each column by those of the others. */
class Interaction(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include Interaction
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Interaction
}

/** Loads saved stages. */
object Interaction extends DefaultParamsReadable[Interaction]

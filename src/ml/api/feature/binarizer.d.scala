package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Replaces numbers by whether they are above a threshold. */
class Binarizer(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include Binarizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Binarizer
}

/** Loads saved stages. */
object Binarizer extends DefaultParamsReadable[Binarizer]

package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Runs a query in which `__THIS__` is the input. */
class SQLTransformer(uid: String) extends Transformer with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include SQLTransformer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): SQLTransformer
}

/** Loads saved stages. */
object SQLTransformer extends DefaultParamsReadable[SQLTransformer]

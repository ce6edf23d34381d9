package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Gathers columns of numbers, Booleans and vectors into one column of vectors. */
class VectorAssembler(uid: String) extends Transformer with DefaultParamsWritable {
  /** An assembler with a random uid. */
  def this()
  // @include VectorAssembler
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): VectorAssembler
}

/** Loads saved stages. */
object VectorAssembler extends DefaultParamsReadable[VectorAssembler]

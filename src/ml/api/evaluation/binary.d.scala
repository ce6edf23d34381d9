package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scores how well raw scores rank class 1 above class 0. */
class BinaryClassificationEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include BinaryClassificationEvaluator
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): BinaryClassificationEvaluator
}

/** Loads saved stages. */
object BinaryClassificationEvaluator extends DefaultParamsReadable[BinaryClassificationEvaluator]

package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scores predicted classes against the true ones. */
class MulticlassClassificationEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include MulticlassClassificationEvaluator
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): MulticlassClassificationEvaluator
}

/** Loads saved stages. */
object MulticlassClassificationEvaluator extends DefaultParamsReadable[MulticlassClassificationEvaluator]

package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scores predicted amounts against the true ones. */
class RegressionEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include RegressionEvaluator
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): RegressionEvaluator
}

/** Loads saved stages. */
object RegressionEvaluator extends DefaultParamsReadable[RegressionEvaluator]

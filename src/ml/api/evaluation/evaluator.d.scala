package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.{ParamMap, Params}
import org.apache.spark.sql.Dataset

/** Scores a model's output with one number. */
abstract class Evaluator extends Params {
  /** The score. */
  @abstract def evaluate(dataset: Dataset[_]): Double
  /** The score, with these params on top of its own. */
  @js("$evaluateWith") def evaluate(dataset: Dataset[_], paramMap: ParamMap): Double
  /** Whether a higher score is a better one. */
  def isLargerBetter: Boolean
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Evaluator
}

package org.apache.spark.ml.evaluation

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Scores ranked lists against the items that are relevant. */
class RankingEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include RankingEvaluator
  /** All the scores at once. */
  @unsupported("Call evaluate once for each metricName.") def getMetrics(dataset: org.apache.spark.sql.Dataset[_]): Nothing
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): RankingEvaluator
}

/** Loads saved stages. */
object RankingEvaluator extends DefaultParamsReadable[RankingEvaluator]

/** Scores predicted sets of labels against the true ones. */
class MultilabelClassificationEvaluator(uid: String) extends Evaluator with DefaultParamsWritable {
  /** An evaluator with a random uid. */
  def this()
  // @include MultilabelClassificationEvaluator
  /** All the scores at once. */
  @unsupported("Call evaluate once for each metricName.") def getMetrics(dataset: org.apache.spark.sql.Dataset[_]): Nothing
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): MultilabelClassificationEvaluator
}

/** Loads saved stages. */
object MultilabelClassificationEvaluator extends DefaultParamsReadable[MultilabelClassificationEvaluator]

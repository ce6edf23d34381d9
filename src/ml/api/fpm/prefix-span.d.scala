package org.apache.spark.ml.fpm

import org.apache.spark.ml.param.{ParamMap, Params}
import org.apache.spark.sql.{DataFrame, Dataset}

/** Finds the patterns that many sequences of itemsets hold. */
class PrefixSpan(uid: String) extends Params {
  /** One with a random uid. */
  def this()
  // @include PrefixSpan
  /** Each frequent pattern, and how many sequences hold it. */
  def findFrequentSequentialPatterns(dataset: Dataset[_]): DataFrame
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): PrefixSpan
}

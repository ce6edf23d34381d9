package org.apache.spark.repl

import org.apache.spark.ml.Estimator
import org.apache.spark.ml.evaluation.Evaluator
import org.apache.spark.sql.{DataFrame, Dataset}

/** Compares learning algorithms. Every session starts with this name, which Spark does not have. */
object Comparing {
  /** Fits each estimator on the same `runs` random splits, and gives a row of scores and times for each and for a baseline. */
  def compare(data: Dataset[_], runs: Int = 10, evaluator: Evaluator = null, trainRatio: Double = 0.7, seed: Long = 1L)(estimators: Estimator[_]*): DataFrame
}

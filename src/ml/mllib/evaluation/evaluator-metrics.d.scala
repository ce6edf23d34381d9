package org.apache.spark.ml.evaluation

import org.apache.spark.mllib.evaluation.{BinaryClassificationMetrics, MulticlassMetrics, RegressionMetrics}
import org.apache.spark.sql.Dataset

/** The way from an evaluator to mllib's metrics. */
@extension("binaryMetrics") class BinaryClassificationEvaluator {
  /** All the scores at once. */
  def getMetrics(dataset: Dataset[_]): BinaryClassificationMetrics
}

/** The way from an evaluator to mllib's metrics. */
@extension("multiclassMetrics") class MulticlassClassificationEvaluator {
  /** All the scores at once. */
  def getMetrics(dataset: Dataset[_]): MulticlassMetrics
}

/** The way from an evaluator to mllib's metrics. */
@extension("regressionMetrics") class RegressionEvaluator {
  /** All the scores at once. */
  def getMetrics(dataset: Dataset[_]): RegressionMetrics
}

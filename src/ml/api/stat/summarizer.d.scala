package org.apache.spark.ml.stat

import org.apache.spark.sql.Column

/** Aggregates a column of vectors, entry by entry. */
object Summarizer {
  /** Chooses several statistics, to be computed in one pass. */
  def metrics(metrics: String*): SummaryBuilder
  // @include Summarizer
}

/** Statistics that are waiting for their column. */
@className("org.apache.spark.ml.stat.SummaryBuilderImpl") abstract class SummaryBuilder {
  /** An aggregate: a struct of the statistics of weighted vectors. */
  def summary(featuresCol: Column, weightCol: Column): Column
  /** An aggregate: a struct of the statistics. */
  def summary(featuresCol: Column): Column
}

package org.apache.spark.sql

import org.apache.spark.repl.Chart

/** Charts, which Spark does not have. */
@extension("datasetPlot") class Dataset[T] {
  /** Draws columns as a chart (Kindling only). */
  def plot: DatasetPlot
}

/** The charts of one Dataset (Kindling only). `color` names a column. */
class DatasetPlot private () {
  /** A bar for each value of `x`, as long as the mean of `y`, or with no `y` as the number of rows. */
  def bar(x: String, y: String = null, color: String = null, title: String = null): Chart
  /** A line through the mean of `y` at each number or date `x`. */
  def line(x: String, y: String, color: String = null, title: String = null): Chart
  /** A dot for each row. */
  def scatter(x: String, y: String, color: String = null, title: String = null): Chart
  /** How many rows fall in each range of `x`; with no `bins`, the ranges have round edges. */
  def hist(x: String, bins: Int = 0, color: String = null, title: String = null): Chart
  /** The median, quartiles and outliers of `y` for each value of `x`, or with no `y` those of `x` itself. */
  def box(x: String, y: String = null, color: String = null, title: String = null): Chart
  /** A cell for each pair of `x` and `y`, shaded by the mean of `color`, or with no `color` by the number of rows. */
  def heatmap(x: String, y: String, color: String = null, title: String = null): Chart
}

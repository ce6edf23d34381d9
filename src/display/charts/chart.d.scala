package org.apache.spark.repl

/** A picture of data, which shows itself at the end of a cell or through `display` (Kindling only). */
class Chart private () {
  /** Shows the chart now. */
  def show(): Unit
  /** The same chart under another title. */
  def withTitle(title: String): Chart
  /** Writes the chart as a picture (.svg) or as a Vega-Lite specification (.json), replacing a file of that name. */
  def save(path: String): Unit
}

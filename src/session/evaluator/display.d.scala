package org.apache.spark.repl

/** Shows values in the richest form that the front end has. Every session starts with these names. */
object Display {
  /** Shows a value now, in a notebook as an output of its own. */
  def display(value: Any): Unit
  /** Shows HTML in a notebook, and its source elsewhere. */
  def displayHTML(html: String): Unit
}

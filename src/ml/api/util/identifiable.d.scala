package org.apache.spark.ml.util

/** Something with a name of its own. */
trait Identifiable {
  /** The name, which copies share. */
  @abstract val uid: String
}

/** Makes uids. */
object Identifiable {
  /** The prefix, an underscore and twelve random hexadecimal digits. */
  def randomUID(prefix: String): String
}

/** A model that remembers how its fit went. */
trait HasTrainingSummary[T] {
  /** Whether there is a summary. */
  def hasSummary: Boolean
  /** How the model does on its training data. */
  def summary: T
}

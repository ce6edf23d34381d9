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

/** A stage that Spark can save. */
trait MLWritable {
  /** A writer for the stage. */
  @unsupported("Stages cannot be saved; fit again with the same seed.") def write: Nothing
  /** Saves the stage in a folder. */
  @unsupported("Stages cannot be saved; fit again with the same seed.") def save(path: String): Unit
}

/** The companion of a stage that Spark can load. */
trait MLReadable[T] {
  /** A reader for the stage. */
  @unsupported("Saved stages cannot be loaded.") def read: Nothing
  /** Loads a stage from a folder. */
  @unsupported("Saved stages cannot be loaded.") def load(path: String): T
}

/** A stage whose params are all that there is to save. */
trait DefaultParamsWritable extends MLWritable

/** The companion of a stage whose params are all that there is to load. */
trait DefaultParamsReadable[T] extends MLReadable[T]

/** A model that remembers how its fit went. */
trait HasTrainingSummary[T] {
  /** Whether there is a summary. */
  def hasSummary: Boolean
  /** How the model does on its training data. */
  def summary: T
}

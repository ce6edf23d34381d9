package org.apache.spark.ml.util {
  import org.apache.spark.sql.SparkSession

  /** Saves one stage. */
  abstract class MLWriter {
    /** Saves the stage in a new folder. */
    def save(path: String): Unit
    /** Fills the folder. */
    @abstract protected def saveImpl(path: String): Unit
    /** Lets `save` replace what is at the path. */
    def overwrite(): this.type
    /** Sets an option that the stage understands. */
    def option(key: String, value: String): this.type
    /** Changes nothing, as there is one session. */
    def session(sparkSession: SparkSession): this.type
  }

  /** Saves one stage in a format of choice. */
  class GeneralMLWriter private () extends MLWriter {
    /** Names the format; only "internal" is supported. */
    def format(source: String): this.type
  }

  /** Loads stages of one class. */
  abstract class MLReader[T] {
    /** The stage that is saved in this folder. */
    @abstract def load(path: String): T
    /** Changes nothing, as there is one session. */
    def session(sparkSession: SparkSession): this.type
  }

  /** Loads a stage of whichever class its metadata names. */
  class DefaultParamsReader[T] private () extends MLReader[T]

  /** A stage that can be saved. */
  trait MLWritable {
    /** A writer for the stage. */
    def write: MLWriter
    /** Saves the stage in a new folder. */
    def save(path: String): Unit
  }

  /** A stage whose writer has a choice of formats. */
  trait GeneralMLWritable extends MLWritable {
    override def write: GeneralMLWriter
  }

  /** The companion of a stage that can be loaded. */
  trait MLReadable[T] {
    /** A reader for such stages. */
    def read: MLReader[T]
    /** The stage that is saved in this folder. */
    def load(path: String): T
  }

  /** A stage whose params are all that there is to save. */
  trait DefaultParamsWritable extends MLWritable

  /** The companion of a stage whose params are all that there is to load. */
  trait DefaultParamsReadable[T] extends MLReadable[T]
}

package org.apache.spark {
  /** Where checkpoints belong. */
  @extension("contextCheckpoints") class SparkContext {
    /** Allows `checkpoint`. Checkpoints stay in memory here, so nothing is written to the folder. */
    def setCheckpointDir(directory: String): Unit
    /** The folder that was set, if any. */
    def getCheckpointDir: Option[String]
  }
}

package org.apache.spark.rdd {
  /** Cutting an RDD off from the steps that made it. */
  @extension("rddCheckpoints") class RDD[T] {
    /** Keeps the elements at the next action, and never computes them again. Needs `sc.setCheckpointDir`. */
    def checkpoint(): Unit
    /** The same with no folder. */
    def localCheckpoint(): this.type
    /** Whether the elements of a checkpoint have been computed. */
    def isCheckpointed: Boolean
  }
}

package org.apache.spark.sql {
  /** Cutting a table off from its plan. */
  @extension("datasetCheckpoints") class Dataset[T] {
    /** Like `localCheckpoint()`, but needs `sc.setCheckpointDir`. */
    def checkpoint(): Dataset[T]
    /** Like `checkpoint()`; if not eager, the rows are computed on first use. */
    def checkpoint(eager: Boolean): Dataset[T]
  }
}

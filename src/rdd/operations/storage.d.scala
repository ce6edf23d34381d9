package org.apache.spark.rdd {
  import org.apache.spark.storage.StorageLevel

  /** Keeping the elements. */
  @extension("rddStorage") class RDD[T] {
    /** Keeps the elements once they are computed. At every level, what does not fit in memory goes to disk. */
    @js("persistAt") def persist(newLevel: StorageLevel): this.type
    /** The level at which the elements are kept. */
    def getStorageLevel: StorageLevel
    /** Writes a line for each element and a file for each partition, into a new folder. */
    def saveAsTextFile(path: String): Unit
  }
}

package org.apache.hadoop.mapred {
  /** The folder to write is already there. */
  @inheritsConstructors class FileAlreadyExistsException extends java.io.IOException
}

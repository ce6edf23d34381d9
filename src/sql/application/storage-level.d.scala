package org.apache.spark.storage {
  /** Where Spark would keep cached rows. Kindling keeps them in memory at every level. */
  class StorageLevel {
    /** Whether the disk may be used. */
    val useDisk: Boolean
    /** Whether memory may be used. */
    val useMemory: Boolean
    /** Whether memory outside the heap may be used. */
    val useOffHeap: Boolean
    /** Whether rows stay objects, and not bytes. */
    val deserialized: Boolean
    /** The number of copies. */
    val replication: Int
    /** The level in words. */
    def description: String
  }

  /** The levels. */
  object StorageLevel {
    /** Not kept. */
    val NONE: StorageLevel
    /** On disk. */
    val DISK_ONLY: StorageLevel
    /** On disk, in 2 copies. */
    val DISK_ONLY_2: StorageLevel
    /** On disk, in 3 copies. */
    val DISK_ONLY_3: StorageLevel
    /** In memory. */
    val MEMORY_ONLY: StorageLevel
    /** In memory, in 2 copies. */
    val MEMORY_ONLY_2: StorageLevel
    /** In memory, as bytes. */
    val MEMORY_ONLY_SER: StorageLevel
    /** In memory, as bytes, in 2 copies. */
    val MEMORY_ONLY_SER_2: StorageLevel
    /** In memory and on disk. */
    val MEMORY_AND_DISK: StorageLevel
    /** In memory and on disk, in 2 copies. */
    val MEMORY_AND_DISK_2: StorageLevel
    /** In memory and on disk, as bytes. */
    val MEMORY_AND_DISK_SER: StorageLevel
    /** In memory and on disk, as bytes, in 2 copies. */
    val MEMORY_AND_DISK_SER_2: StorageLevel
    /** Outside the heap. */
    val OFF_HEAP: StorageLevel
  }
}

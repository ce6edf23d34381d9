package org.apache.spark

/** Says which partition each key belongs in. */
abstract class Partitioner extends Serializable {
  /** How many partitions there are. */
  @abstract def numPartitions: Int
  /** The partition of a key, from 0. */
  @abstract def getPartition(key: Any): Int
}

/** Spreads keys by their hash codes. */
class HashPartitioner(partitions: Int) extends Partitioner

/** One part of an RDD. */
trait Partition {
  /** Its position, from 0. */
  def index: Int
}

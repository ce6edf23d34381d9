package org.apache.spark.sql

/** How the rows are cut, and where they come from. */
@extension("datasetPartitioning") class Dataset[T] {
  /** Deals the rows in turn into this many partitions. */
  def repartition(numPartitions: Int): Dataset[T]
  /** Cuts the rows into this many partitions by the hash of these expressions. */
  def repartition(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  /** Brings together the rows that agree in these expressions. */
  def repartition(partitionExprs: Column*): Dataset[T]
  /** Cuts the rows into this many ranges of these expressions. */
  def repartitionByRange(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  /** Cuts the rows into ranges of these expressions. */
  def repartitionByRange(partitionExprs: Column*): Dataset[T]
  /** Merges neighbouring partitions until at most this many remain. */
  def coalesce(numPartitions: Int): Dataset[T]
  /** Computes the rows now, and gives a table that no longer depends on this one's plan. */
  def localCheckpoint(): Dataset[T]
  /** Like `localCheckpoint()`; if not eager, the rows are computed on first use. */
  def localCheckpoint(eager: Boolean): Dataset[T]
  /** The URIs of the files that the table reads. */
  def inputFiles: Array[String]
  /** Whether the table is a plain local collection. */
  def isLocal: Boolean
  /** False: every table here is finite. */
  def isStreaming: Boolean
}

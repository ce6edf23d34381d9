package org.apache.spark.rdd

import org.apache.spark.Partitioner

/** The transformations that move elements between partitions. */
@extension("regrouping") class RDD[T] {
  /** The elements without repeats. */
  def distinct(): RDD[T]
  /** The elements without repeats, in this many partitions. */
  def distinct(numPartitions: Int): RDD[T]
  /** Deals the elements evenly into this many partitions. */
  def repartition(numPartitions: Int): RDD[T]
  /** Joins neighbouring partitions, or with `shuffle` deals the elements afresh. */
  def coalesce(numPartitions: Int, shuffle: Boolean = false): RDD[T]
  /** Sorts by a key made from each element. */
  def sortBy[K](f: T => K, ascending: Boolean = true, numPartitions: Int = -1)(implicit ord: Ordering[K]): RDD[T]
  /** The elements of each key. */
  def groupBy[K](f: T => K): RDD[(K, Iterable[T])]
  /** The elements of each key, in this many partitions. */
  def groupBy[K](f: T => K, numPartitions: Int): RDD[(K, Iterable[T])]
  /** The elements of each key, dealt by a partitioner. */
  def groupBy[K](f: T => K, p: Partitioner): RDD[(K, Iterable[T])]
  /** The elements that both have, without repeats. */
  def intersection(other: RDD[T]): RDD[T]
  /** The elements that the other lacks. */
  def subtract(other: RDD[T]): RDD[T]
  /** How often each element occurs. */
  def countByValue(): scala.collection.Map[T, Long]
}

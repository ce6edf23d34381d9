package org.apache.spark.rdd

import org.apache.spark.{Partition, Partitioner}
import scala.reflect.ClassTag

/** Elements in partitions, computed when an action asks for them. */
final abstract class RDD[T] extends Serializable {
  /** Its number. */
  val id: Int
  /** Its name, or null. */
  var name: String
  /** Names it. */
  def setName(name: String): this.type
  /** The number of partitions. */
  def getNumPartitions: Int
  /** The partitions. */
  def partitions: Array[Partition]
  /** How its keys are dealt to partitions, if that is known. */
  def partitioner: Option[Partitioner]
  /** Keeps the elements once they are computed. */
  def cache(): this.type
  /** The same as `cache`. */
  @js("cache") def persist(): this.type
  /** Lets go of the kept elements. */
  def unpersist(blocking: Boolean = false): this.type

  /** Changes every element. */
  def map[U: ClassTag](f: T => U): RDD[U]
  /** Replaces every element by several. */
  def flatMap[U: ClassTag](f: T => TraversableOnce[U]): RDD[U]
  /** The elements that pass a test. */
  def filter(f: T => Boolean): RDD[T]
  /** Changes the elements that a case fits, and leaves out the rest. */
  @js("collectCases") def collect[U: ClassTag](f: PartialFunction[T, U]): RDD[U]
  /** Changes each partition as a whole. */
  def mapPartitions[U: ClassTag](f: Iterator[T] => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]
  /** Changes each partition, given its position too. */
  def mapPartitionsWithIndex[U: ClassTag](f: (Int, Iterator[T]) => Iterator[U], preservesPartitioning: Boolean = false): RDD[U]
  /** Each partition as one array. */
  def glom(): RDD[Array[T]]
  /** Pairs each element with a key made from it. */
  def keyBy[K](f: T => K): RDD[(K, T)]
  /** The elements of both, repeats included. */
  def union(other: RDD[T]): RDD[T]
  /** The same as `union`. */
  @js("plusPlus") def ++(other: RDD[T]): RDD[T]
  /** Every pair of an element of each. */
  def cartesian[U](other: RDD[U]): RDD[(T, U)]
  /** Pairs the elements of two RDDs that are cut alike. */
  def zip[U](other: RDD[U]): RDD[(T, U)]
  /** Makes each partition from those of two RDDs that have equally many. */
  def zipPartitions[B, V: ClassTag](rdd2: RDD[B])(f: (Iterator[T], Iterator[B]) => Iterator[V]): RDD[V]
  /** Pairs each element with its position. */
  def zipWithIndex(): RDD[(T, Long)]
  /** Pairs each element with a number of its own, which may leave gaps. */
  def zipWithUniqueId(): RDD[(T, Long)]

  @unsupported def pipe(command: String): RDD[String]
  @unsupported def countApproxDistinct(relativeSD: Double = 0.05): Long
  @unsupported("Save a DataFrame as Parquet instead.") def saveAsObjectFile(path: String): Unit
}

/** Holds the conversions that give some RDDs more operations. */
object RDD

package org.apache.spark.rdd

import org.apache.spark.Partitioner
import scala.reflect.ClassTag

/** The operations by key. */
@extension("pairConversion") object RDD {
  /** Gives pairs the operations by key. */
  implicit def rddToPairRDDFunctions[K, V](rdd: RDD[(K, V)])(implicit kt: ClassTag[K] = null, vt: ClassTag[V] = null): PairRDDFunctions[K, V]
}

/** The operations of an RDD of keys and values. */
final abstract class PairRDDFunctions[K, V] {
  /** The keys. */
  def keys: RDD[K]
  /** The values. */
  def values: RDD[V]
  /** Changes every value. */
  def mapValues[U](f: V => U): RDD[(K, U)]
  /** Replaces every value by several. */
  def flatMapValues[U](f: V => TraversableOnce[U]): RDD[(K, U)]
  /** Deals the pairs to partitions by their keys. */
  def partitionBy(partitioner: Partitioner): RDD[(K, V)]
  /** Sorts by key. */
  def sortByKey(ascending: Boolean = true, numPartitions: Int = -1)(implicit ord: Ordering[K]): RDD[(K, V)]
  /** Combines the values of each key. */
  def reduceByKey(func: (V, V) => V): RDD[(K, V)]
  /** Combines the values of each key, in this many partitions. */
  def reduceByKey(func: (V, V) => V, numPartitions: Int): RDD[(K, V)]
  /** Combines the values of each key, dealt by a partitioner. */
  @js("reduceByKeyInto") def reduceByKey(partitioner: Partitioner, func: (V, V) => V): RDD[(K, V)]
  /** Combines the values of each key, from a start value. */
  def foldByKey(zeroValue: V)(func: (V, V) => V): RDD[(K, V)]
  /** Adds each key's values to a start value, and merges the results of the partitions. */
  def aggregateByKey[U](zeroValue: U)(seqOp: (U, V) => U, combOp: (U, U) => U): RDD[(K, U)]
  /** The same, in this many partitions. */
  @js("aggregateByKeyInto") def aggregateByKey[U](zeroValue: U, numPartitions: Int)(seqOp: (U, V) => U, combOp: (U, U) => U): RDD[(K, U)]
  /** Makes a result from each key's first value, adds the others, and merges the partitions. */
  def combineByKey[C](createCombiner: V => C, mergeValue: (C, V) => C, mergeCombiners: (C, C) => C): RDD[(K, C)]
  /** Makes a result from each key's first value, adds the others, and merges the partitions, in this many partitions. */
  def combineByKey[C](createCombiner: V => C, mergeValue: (C, V) => C, mergeCombiners: (C, C) => C, numPartitions: Int): RDD[(K, C)]
  /** Makes a result from each key's first value, adds the others, and merges the partitions, dealt by a partitioner. */
  def combineByKey[C](createCombiner: V => C, mergeValue: (C, V) => C, mergeCombiners: (C, C) => C, partitioner: Partitioner): RDD[(K, C)]
  /** The values of each key. */
  def groupByKey(): RDD[(K, Iterable[V])]
  /** The values of each key, in this many partitions. */
  def groupByKey(numPartitions: Int): RDD[(K, Iterable[V])]
  /** The values of each key, dealt by a partitioner. */
  def groupByKey(partitioner: Partitioner): RDD[(K, Iterable[V])]
  /** Every pair of values with the same key. */
  def join[W](other: RDD[(K, W)]): RDD[(K, (V, W))]
  /** Every pair of values with the same key, in this many partitions. */
  def join[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, (V, W))]
  /** Every pair of values with the same key, dealt by a partitioner. */
  def join[W](other: RDD[(K, W)], partitioner: Partitioner): RDD[(K, (V, W))]
  /** A join that keeps every key of this side. */
  def leftOuterJoin[W](other: RDD[(K, W)]): RDD[(K, (V, Option[W]))]
  /** A join that keeps every key of this side, in this many partitions. */
  def leftOuterJoin[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, (V, Option[W]))]
  /** A join that keeps every key of this side, dealt by a partitioner. */
  def leftOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner): RDD[(K, (V, Option[W]))]
  /** A join that keeps every key of the other side. */
  def rightOuterJoin[W](other: RDD[(K, W)]): RDD[(K, (Option[V], W))]
  /** A join that keeps every key of the other side, in this many partitions. */
  def rightOuterJoin[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, (Option[V], W))]
  /** A join that keeps every key of the other side, dealt by a partitioner. */
  def rightOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner): RDD[(K, (Option[V], W))]
  /** A join that keeps every key. */
  def fullOuterJoin[W](other: RDD[(K, W)]): RDD[(K, (Option[V], Option[W]))]
  /** A join that keeps every key, in this many partitions. */
  def fullOuterJoin[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, (Option[V], Option[W]))]
  /** A join that keeps every key, dealt by a partitioner. */
  def fullOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner): RDD[(K, (Option[V], Option[W]))]
  /** The values of each key on both sides. */
  def cogroup[W](other: RDD[(K, W)]): RDD[(K, (Iterable[V], Iterable[W]))]
  /** The values of each key on both sides, in this many partitions. */
  def cogroup[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, (Iterable[V], Iterable[W]))]
  /** The values of each key on both sides, dealt by a partitioner. */
  def cogroup[W](other: RDD[(K, W)], partitioner: Partitioner): RDD[(K, (Iterable[V], Iterable[W]))]
  /** Each key's values in three RDDs. */
  @js("cogroupAll") def cogroup[W1, W2](other1: RDD[(K, W1)], other2: RDD[(K, W2)]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2]))]
  /** Each key's values in four RDDs. */
  @js("cogroupAll") def cogroup[W1, W2, W3](other1: RDD[(K, W1)], other2: RDD[(K, W2)], other3: RDD[(K, W3)]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2], Iterable[W3]))]
  /** The same as `cogroup`. */
  @js("cogroup") def groupWith[W](other: RDD[(K, W)]): RDD[(K, (Iterable[V], Iterable[W]))]
  /** The pairs whose keys the other lacks. */
  def subtractByKey[W](other: RDD[(K, W)]): RDD[(K, V)]
  /** How many pairs have each key. */
  def countByKey(): scala.collection.Map[K, Long]
  /** The pairs as a map, in which a key's last value wins. */
  def collectAsMap(): scala.collection.Map[K, V]
  /** Combines the values of each key, into a map. */
  def reduceByKeyLocally(func: (V, V) => V): scala.collection.Map[K, V]
  /** The values of one key. */
  def lookup(key: K): Seq[V]
}

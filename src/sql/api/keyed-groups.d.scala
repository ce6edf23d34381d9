package org.apache.spark.sql

/** Grouping by a Scala function. */
@extension("datasetKeys") class Dataset[T] {
  /** Groups the elements by a key made from each. */
  def groupByKey[K: Encoder](func: T => K): KeyValueGroupedDataset[K, T]
}

/** Elements that are grouped by key. */
final abstract class KeyValueGroupedDataset[K, V] {
  /** The keys, without repeats. */
  def keys: Dataset[K]
  /** How many elements each key has. */
  def count(): Dataset[(K, Long)]
  /** Changes every element, keeping its key. */
  def mapValues[W: Encoder](func: V => W): KeyValueGroupedDataset[K, W]
  /** Makes one result from each group. */
  def mapGroups[U: Encoder](f: (K, Iterator[V]) => U): Dataset[U]
  /** Makes any number of results from each group. */
  def flatMapGroups[U: Encoder](f: (K, Iterator[V]) => TraversableOnce[U]): Dataset[U]
  /** Combines the elements of each group. */
  def reduceGroups(f: (V, V) => V): Dataset[(K, V)]
  @unsupported("Use groupBy and agg, or mapGroups.") def agg(cols: Column*): Dataset[Any]
}

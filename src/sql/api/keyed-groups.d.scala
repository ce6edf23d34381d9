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
  /** Each key with one aggregate of its elements. */
  def agg[U1](col1: TypedColumn[V, U1]): Dataset[(K, U1)]
  /** Each key with two aggregates of its elements. */
  def agg[U1, U2](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2]): Dataset[(K, U1, U2)]
  /** Each key with three aggregates of its elements. */
  def agg[U1, U2, U3](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3]): Dataset[(K, U1, U2, U3)]
  /** Each key with four aggregates of its elements. */
  def agg[U1, U2, U3, U4](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4]): Dataset[(K, U1, U2, U3, U4)]
}

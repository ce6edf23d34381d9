package org.apache.spark

import org.apache.spark.rdd.RDD

/** How an RDD's partitions come from those of another. */
sealed abstract class Dependency[T] extends Serializable {
  /** The RDD that they come from. */
  def rdd: RDD[T]
}

/** Each partition needs only a few of the other's, so there is no shuffle. */
sealed abstract class NarrowDependency[T] extends Dependency[T]

/** Each partition comes from the other's of the same position. */
final abstract class OneToOneDependency[T] extends NarrowDependency[T]

/** A run of partitions comes from the other's, as in a union. */
final abstract class RangeDependency[T] extends NarrowDependency[T]

/** Each partition needs a part of every one of the other's. */
final abstract class ShuffleDependency[K, V, C] extends Dependency[(K, V)]

package org.apache.spark.rdd

/** The operations that compute an RDD. */
@extension("actions") class RDD[T] {
  /** All the elements. */
  def collect(): Array[T]
  /** The elements, one partition at a time. */
  def toLocalIterator: Iterator[T]
  /** The number of elements. */
  def count(): Long
  /** Whether there are none. */
  def isEmpty(): Boolean
  /** The first element. */
  def first(): T
  /** The first elements. */
  def take(num: Int): Array[T]
  /** The least elements, in order. */
  def takeOrdered(num: Int)(implicit ord: Ordering[T]): Array[T]
  /** The greatest elements, the greatest first. */
  def top(num: Int)(implicit ord: Ordering[T]): Array[T]
  /** The greatest element. */
  def max()(implicit ord: Ordering[T]): T
  /** The least element. */
  def min()(implicit ord: Ordering[T]): T
  /** Runs a function on every element. */
  def foreach(f: T => Unit): Unit
  /** Runs a function on every partition. */
  def foreachPartition(f: Iterator[T] => Unit): Unit
  /** Combines the elements of each partition, and then the results. */
  def reduce(f: (T, T) => T): T
  /** The same as `reduce` on one machine. */
  @js("reduce") def treeReduce(f: (T, T) => T, depth: Int = 2): T
  /** As `reduce`, starting each partition and the whole from a value. */
  def fold(zeroValue: T)(op: (T, T) => T): T
  /** Adds each partition's elements to a start value, and merges the results. */
  def aggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U): U
  /** The same as `aggregate` on one machine. */
  @js("aggregate") def treeAggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U, depth: Int = 2): U
}

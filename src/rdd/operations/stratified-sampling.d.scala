package org.apache.spark.rdd

/** Samples in which each key has its own fraction. */
@extension("strata") class PairRDDFunctions[K, V] {
  /** About this fraction of each key's pairs. */
  def sampleByKey(withReplacement: Boolean, fractions: scala.collection.Map[K, Double], seed: Long = 0): RDD[(K, V)]
  /** This fraction of each key's pairs, rounded up. */
  def sampleByKeyExact(withReplacement: Boolean, fractions: scala.collection.Map[K, Double], seed: Long = 0): RDD[(K, V)]
}

package org.apache.spark.sql

/** Random samples and splits. */
@extension("datasetSampling") class Dataset[T] {
  /** Keeps each row with this probability. */
  @js("sampleFraction") def sample(fraction: Double): Dataset[T]
  /** Keeps each row with this probability, repeatably. */
  @js("sampleFraction") def sample(fraction: Double, seed: Long): Dataset[T]
  /** A random sample, in which rows may repeat if drawn with replacement. */
  def sample(withReplacement: Boolean, fraction: Double): Dataset[T]
  /** A repeatable random sample. */
  def sample(withReplacement: Boolean, fraction: Double, seed: Long): Dataset[T]
  /** Deals the rows at random into parts of about these proportions. */
  def randomSplit(weights: Array[Double]): Array[Dataset[T]]
  /** Deals the rows repeatably into parts of about these proportions. */
  def randomSplit(weights: Array[Double], seed: Long): Array[Dataset[T]]
}

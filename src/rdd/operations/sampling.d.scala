package org.apache.spark.rdd

/** Random samples and splits. */
@extension("rddSampling") class RDD[T] {
  /** A random sample, in which elements may repeat if drawn with replacement. */
  def sample(withReplacement: Boolean, fraction: Double, seed: Long = 0): RDD[T]
  /** Exactly this many random elements. */
  def takeSample(withReplacement: Boolean, num: Int, seed: Long = 0): Array[T]
  /** Deals the elements at random into parts of about these proportions. */
  def randomSplit(weights: Array[Double], seed: Long = 0): Array[RDD[T]]
}

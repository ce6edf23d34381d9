package org.apache.spark.util {
  /** The count, mean, spread and extremes of some numbers. */
  final abstract class StatCounter {
    /** How many there are. */
    def count: Long
    /** Their mean. */
    def mean: Double
    /** Their sum. */
    def sum: Double
    /** The greatest. */
    def max: Double
    /** The least. */
    def min: Double
    /** Their variance as a whole population. */
    def variance: Double
    /** The same as `variance`. */
    @js("variance") def popVariance: Double
    /** Their variance as a sample. */
    def sampleVariance: Double
    /** The root of `variance`. */
    def stdev: Double
    /** The same as `stdev`. */
    @js("stdev") def popStdev: Double
    /** The root of `sampleVariance`. */
    def sampleStdev: Double
  }
}

package org.apache.spark.rdd {
  /** The statistics of numbers. */
  @extension("numberConversion") object RDD {
    /** Gives numbers their statistics. */
    implicit def numericRDDToDoubleRDDFunctions[T](rdd: RDD[T])(implicit num: Numeric[T]): DoubleRDDFunctions
  }

  /** The operations of an RDD of numbers. */
  final abstract class DoubleRDDFunctions {
    /** The sum. */
    def sum(): Double
    /** The count, mean, spread and extremes, from one pass. */
    def stats(): org.apache.spark.util.StatCounter
    /** The mean. */
    def mean(): Double
    /** The variance of a whole population. */
    def variance(): Double
    /** The same as `variance`. */
    @js("variance") def popVariance(): Double
    /** The variance of a sample. */
    def sampleVariance(): Double
    /** The root of `variance`. */
    def stdev(): Double
    /** The same as `stdev`. */
    @js("stdev") def popStdev(): Double
    /** The root of `sampleVariance`. */
    def sampleStdev(): Double
    /** The edges of equal buckets from the least number to the greatest, and the count in each. */
    def histogram(bucketCount: Int): (Array[Double], Array[Long])
    /** The counts between these edges; the last bucket includes its upper one. */
    @js("countBetween") def histogram(buckets: Array[Double], evenBuckets: Boolean = false): Array[Long]
  }
}

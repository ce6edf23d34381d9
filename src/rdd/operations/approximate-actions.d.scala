package org.apache.spark.partial {
  /** A number, and the range in which it lies with some confidence. */
  class BoundedDouble(val mean: Double, val confidence: Double, val low: Double, val high: Double)

  /** The result of an action that had a time limit. Here the action always runs to its end, so the result is final. */
  final abstract class PartialResult[R] {
    /** The result. */
    def initialValue: R
    /** Whether it is final. */
    def isInitialValueFinal: Boolean
    /** The result. */
    def getFinalValue(): R
    /** Calls the function with the result. */
    def onComplete(handler: R => Unit): PartialResult[R]
    /** The result, changed by a function. */
    def map[T](f: R => T): PartialResult[T]
  }
}

package org.apache.spark.rdd {
  import org.apache.spark.partial.{BoundedDouble, PartialResult}

  @extension("timedCounts") class RDD[T] {
    /** `count`, as a bounded number. */
    def countApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
    /** `countByValue`, as bounded numbers. */
    def countByValueApprox(timeout: Long, confidence: Double = 0.95): PartialResult[scala.collection.Map[T, BoundedDouble]]
  }

  @extension("timedKeyCounts") class PairRDDFunctions[K, V] {
    /** `countByKey`, as bounded numbers. */
    def countByKeyApprox(timeout: Long, confidence: Double = 0.95): PartialResult[scala.collection.Map[K, BoundedDouble]]
  }

  @extension("timedTotals") class DoubleRDDFunctions {
    /** `sum`, as a bounded number. */
    def sumApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
    /** `mean`, as a bounded number. */
    def meanApprox(timeout: Long, confidence: Double = 0.95): PartialResult[BoundedDouble]
  }
}

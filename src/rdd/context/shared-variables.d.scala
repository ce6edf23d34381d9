package org.apache.spark {
  import org.apache.spark.util.{AccumulatorV2, CollectionAccumulator, DoubleAccumulator, LongAccumulator}

  /** The values that tasks share. */
  @extension("sharedVariables") class SparkContext {
    /** Wraps a value that every task may read. */
    def broadcast[T](value: T): org.apache.spark.broadcast.Broadcast[T]
    /** Lets tasks add to an accumulator. */
    def register[IN, OUT](acc: AccumulatorV2[IN, OUT]): Unit
    /** The same, with a name. */
    def register[IN, OUT](acc: AccumulatorV2[IN, OUT], name: String): Unit
    /** A sum of whole numbers that tasks add to. */
    def longAccumulator: LongAccumulator
    /** The same, with a name. */
    def longAccumulator(name: String): LongAccumulator
    /** A sum that tasks add to. */
    def doubleAccumulator: DoubleAccumulator
    /** The same, with a name. */
    def doubleAccumulator(name: String): DoubleAccumulator
    /** A list that tasks add to. */
    def collectionAccumulator[T]: CollectionAccumulator[T]
    /** The same, with a name. */
    def collectionAccumulator[T](name: String): CollectionAccumulator[T]
    /** Spark 2's sum that tasks add to. */
    @note("sc.accumulator was removed in Spark 3; today it is sc.longAccumulator or sc.doubleAccumulator")
    def accumulator[T](initialValue: T, name: String = null)(implicit num: Numeric[T]): Accumulator[T]
  }

  /** Spark 2's sum that tasks add to. */
  final abstract class Accumulator[T] {
    /** The sum. */
    var value: T
    /** Adds to it. */
    def add(term: T): Unit
    /** Adds to it. */
    @js("add") def +=(term: T): Unit
  }
}

package org.apache.spark.broadcast {
  /** A value that every task may read. */
  final abstract class Broadcast[T] {
    /** Its number. */
    val id: Long
    /** The value. */
    def value: T
    /** Frees the executors' copies, of which there are none here. */
    def unpersist(): Unit
    /** Makes it unusable. */
    def destroy(): Unit
  }
}

package org.apache.spark.util {
  /** A value that tasks add to. */
  abstract class AccumulatorV2[IN, OUT] {
    /** Whether nothing has been added. */
    @abstract def isZero: Boolean
    /** Forgets what has been added. */
    @abstract def reset(): Unit
    /** Another with the same contents. */
    @abstract def copy(): AccumulatorV2[IN, OUT]
    /** Adds what another holds. */
    @abstract def merge(other: AccumulatorV2[IN, OUT]): Unit
    /** Adds to it. */
    @abstract def add(v: IN): Unit
    /** What it holds. */
    @abstract def value: OUT
    /** Whether `sc.register` has seen it. */
    def isRegistered: Boolean
    /** Its number. */
    def id: Long
    /** Its name, if it has one. */
    def name: Option[String]
  }

  /** A sum of whole numbers. */
  final class LongAccumulator extends AccumulatorV2[java.lang.Long, java.lang.Long] {
    /** Whether nothing has been added. */
    def isZero: Boolean
    /** Forgets what has been added. */
    def reset(): Unit
    /** Another with the same contents. */
    def copy(): LongAccumulator
    /** Adds what another holds. */
    def merge(other: AccumulatorV2[java.lang.Long, java.lang.Long]): Unit
    /** Adds to it. */
    def add(v: Long): Unit
    /** The sum. */
    def value: java.lang.Long
    /** The sum. */
    def sum: Long
    /** How many numbers were added. */
    def count: Long
    /** Their mean. */
    def avg: Double
  }

  /** A sum. */
  final class DoubleAccumulator extends AccumulatorV2[java.lang.Double, java.lang.Double] {
    /** Whether nothing has been added. */
    def isZero: Boolean
    /** Forgets what has been added. */
    def reset(): Unit
    /** Another with the same contents. */
    def copy(): DoubleAccumulator
    /** Adds what another holds. */
    def merge(other: AccumulatorV2[java.lang.Double, java.lang.Double]): Unit
    /** Adds to it. */
    def add(v: Double): Unit
    /** The sum. */
    def value: java.lang.Double
    /** The sum. */
    def sum: Double
    /** How many numbers were added. */
    def count: Long
    /** Their mean. */
    def avg: Double
  }

  /** A list. */
  final class CollectionAccumulator[T] extends AccumulatorV2[T, java.util.List[T]] {
    /** Whether nothing has been added. */
    def isZero: Boolean
    /** Forgets what has been added. */
    def reset(): Unit
    /** Another with the same contents. */
    def copy(): CollectionAccumulator[T]
    /** Adds what another holds. */
    def merge(other: AccumulatorV2[T, java.util.List[T]]): Unit
    /** Adds to it. */
    def add(v: T): Unit
    /** The elements. */
    def value: java.util.List[T]
  }
}

package org.apache.spark.mllib.rdd

import org.apache.spark.rdd.RDD
import scala.reflect.ClassTag

/** Windows over an RDD. */
class RDDFunctions[T](self: RDD[T]) extends Serializable {
  /** Each run of `windowSize` elements that starts at a multiple of `step`. */
  def sliding(windowSize: Int, step: Int = 1): RDD[Array[T]]
}

/** Import its members to call `sliding` on an RDD. */
object RDDFunctions {
  /** Gives an RDD `sliding`. */
  implicit def fromRDD[T](rdd: RDD[T]): RDDFunctions[T]
}

/** The best values of each key. */
class MLPairRDDFunctions[K, V: ClassTag](self: RDD[(K, V)]) extends Serializable {
  /** Each key with its `num` greatest values, the greatest first. */
  def topByKey(num: Int)(implicit ord: Ordering[V]): RDD[(K, Array[V])]
}

/** Import its members to call `topByKey` on an RDD of pairs. */
object MLPairRDDFunctions {
  /** Gives an RDD of pairs `topByKey`. */
  implicit def fromPairRDD[K, V: ClassTag](rdd: RDD[(K, V)]): MLPairRDDFunctions[K, V]
}

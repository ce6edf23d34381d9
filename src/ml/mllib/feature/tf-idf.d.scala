package org.apache.spark.mllib.feature

import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.rdd.RDD

/** Counts a document's terms in buckets that their hashes choose. */
class HashingTF(numFeatures: Int = 1048576) extends Serializable {
  /** The number of buckets. */
  val numFeatures: Int
  /** Sets whether every count above 0 becomes 1. */
  def setBinary(value: Boolean): this.type
  /** Sets the hash: murmur3, as at first, or native. */
  def setHashAlgorithm(value: String): this.type
  /** The bucket of a term. */
  def indexOf(term: Any): Int
  /** The counts of one document. */
  def transform(document: Iterable[_]): Vector
  /** The counts of each document. */
  @js("transformAll") def transform[D <: Iterable[_]](dataset: RDD[D]): RDD[Vector]
}

/** Learns how rare each term is. */
class IDF(minDocFreq: Int = 0) {
  /** A term in fewer documents than this gets a weight of 0. */
  val minDocFreq: Int
  /** The weights for these counts. */
  def fit(dataset: RDD[Vector]): IDFModel
}

/** Weights counts by how rare their terms are. */
abstract class IDFModel extends VectorTransformer {
  /** The weight of each term. */
  val idf: Vector
  /** The number of documents that hold each term. */
  val docFreq: Array[Long]
  /** The number of documents. */
  val numDocs: Long
}

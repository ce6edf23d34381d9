package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsWritable, MLWritable}
import org.apache.spark.sql.Dataset

/** Draws hash functions under which near vectors tend to share a bucket. */
abstract class LSH[T] extends Estimator[T] with DefaultParamsWritable {
  // @include LSH
}

/** Hashes vectors, and searches among those that share a bucket. */
abstract class LSHModel[T] extends Model[T] with MLWritable {
  // @include LSHModel
  /** The nearest rows among those that share a bucket with `key`. */
  def approxNearestNeighbors(dataset: Dataset[_], key: Vector, numNearestNeighbors: Int): Dataset[_]
  /** The nearest rows, with their distances in `distCol`. */
  def approxNearestNeighbors(dataset: Dataset[_], key: Vector, numNearestNeighbors: Int, distCol: String): Dataset[_]
  /** The pairs of rows that share a bucket and are nearer than `threshold`. */
  def approxSimilarityJoin(datasetA: Dataset[_], datasetB: Dataset[_], threshold: Double): Dataset[_]
  /** The near pairs, with their distances in `distCol`. */
  def approxSimilarityJoin(datasetA: Dataset[_], datasetB: Dataset[_], threshold: Double, distCol: String): Dataset[_]
}

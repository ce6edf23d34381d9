package org.apache.spark.mllib.clustering

import org.apache.spark.SparkContext
import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.rdd.RDD

/** Splits the largest clusters in two until there are enough. */
class BisectingKMeans {
  /** Sets the most clusters. */
  def setK(k: Int): this.type
  /** The most clusters. */
  def getK: Int
  /** Sets the most iterations of each split. */
  def setMaxIterations(maxIterations: Int): this.type
  /** The most iterations of each split. */
  def getMaxIterations: Int
  /** Sets how many vectors a cluster needs to be split; below 1, a share of all. */
  def setMinDivisibleClusterSize(minDivisibleClusterSize: Double): this.type
  /** How many vectors a cluster needs to be split. */
  def getMinDivisibleClusterSize: Double
  /** Sets the distance, euclidean or cosine. */
  def setDistanceMeasure(distanceMeasure: String): this.type
  /** The distance, euclidean or cosine. */
  def getDistanceMeasure: String
  /** Sets the seed. */
  def setSeed(seed: Long): this.type
  /** The seed. */
  def getSeed: Long
  /** The tree of clusters for these vectors. */
  def run(input: RDD[Vector]): BisectingKMeansModel
}

/** Sends each vector down a tree of clusters, always to the nearer centre. */
abstract class BisectingKMeansModel extends Serializable {
  /** euclidean or cosine. */
  val distanceMeasure: String
  /** The cost of the vectors that it was fitted to. */
  val trainingCost: Double
  /** The centres of the leaves. */
  def clusterCenters: Array[Vector]
  /** The number of leaves. */
  def k: Int
  /** The cluster of one vector. */
  def predict(point: Vector): Int
  /** The cluster of each vector. */
  @js("predictAll") def predict(points: RDD[Vector]): RDD[Int]
  /** The squared distance to a vector's centre. */
  def computeCost(point: Vector): Double
  /** The sum of the squared distances to the vectors' centres. */
  @js("totalCost") def computeCost(data: RDD[Vector]): Double
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object BisectingKMeansModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): BisectingKMeansModel
}

package org.apache.spark.mllib.clustering

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD

/** Clusters the vertices of a graph by the similarities along its edges. */
class PowerIterationClustering extends Serializable {
  /** Sets the number of clusters; 2 at first. */
  def setK(k: Int): this.type
  /** Sets the most iterations; 100 at first. */
  def setMaxIterations(maxIterations: Int): this.type
  /** Sets the vertices' first values: random, as at first, or degree. */
  def setInitializationMode(mode: String): this.type
  /** The clusters for triples of two vertices and their similarity, which counts in both directions. */
  def run(similarities: RDD[(Long, Long, Double)]): PowerIterationClusteringModel
}

/** Holds the class of assignments. */
object PowerIterationClustering {
  /** A vertex and its cluster. */
  case class Assignment(id: Long, cluster: Int)
}

/** The cluster of each vertex. */
class PowerIterationClusteringModel(val k: Int, val assignments: RDD[PowerIterationClustering.Assignment]) extends Serializable {
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object PowerIterationClusteringModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): PowerIterationClusteringModel
}

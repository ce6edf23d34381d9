package org.apache.spark.ml.clustering

import org.apache.spark.sql.DataFrame

/** How a clustering fits its training data. */
class ClusteringSummary private () {
  /** The training data with each row's cluster. */
  val predictions: DataFrame
  /** The column of clusters. */
  val predictionCol: String
  /** The column of features. */
  val featuresCol: String
  /** How many clusters were asked for. */
  val k: Int
  /** How many iterations ran. */
  val numIter: Int
  /** The column of clusters alone. */
  val cluster: DataFrame
  /** How many rows each cluster has. */
  val clusterSizes: Array[Long]
}

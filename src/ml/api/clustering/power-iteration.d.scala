package org.apache.spark.ml.clustering

import org.apache.spark.ml.param.{ParamMap, Params}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}
import org.apache.spark.sql.{DataFrame, Dataset}

/** Clusters the vertices of a graph whose edges are similarities. */
class PowerIterationClustering private (uid: String) extends Params with DefaultParamsWritable {
  /** A clustering with a random uid. */
  def this()
  // @include PowerIterationClustering
  /** The id and cluster of each vertex of these edges. */
  def assignClusters(dataset: Dataset[_]): DataFrame
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): PowerIterationClustering
}

/** Loads saved stages. */
object PowerIterationClustering extends DefaultParamsReadable[PowerIterationClustering]

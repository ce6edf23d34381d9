package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.{DenseMatrix, DenseVector}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns the directions in which vectors vary most. */
class PCA(uid: String) extends Estimator[PCAModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include PCA
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): PCA
}

/** Loads saved stages. */
object PCA extends DefaultParamsReadable[PCA]

/** Projects vectors on their principal components. */
class PCAModel private () extends Model[PCAModel] with MLWritable {
  // @include PCAModel
  /** The components, one in each column. */
  val pc: DenseMatrix
  /** The share of the variance that lies along each component. */
  val explainedVariance: DenseVector
}

/** Loads saved models. */
object PCAModel extends MLReadable[PCAModel]

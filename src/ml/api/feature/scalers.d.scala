package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns the mean and standard deviation of each feature. */
class StandardScaler(uid: String) extends Estimator[StandardScalerModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include StandardScaler
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): StandardScaler
}

/** Loads saved stages. */
object StandardScaler extends DefaultParamsReadable[StandardScaler]

/** Scales each feature to a deviation of 1, and may centre it. */
class StandardScalerModel private () extends Model[StandardScalerModel] with MLWritable {
  // @include StandardScalerModel
  /** The standard deviation of each feature. */
  val std: Vector
  /** The mean of each feature. */
  val mean: Vector
}

/** Loads saved models. */
object StandardScalerModel extends MLReadable[StandardScalerModel]

/** Learns the least and greatest value of each feature. */
class MinMaxScaler(uid: String) extends Estimator[MinMaxScalerModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include MinMaxScaler
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): MinMaxScaler
}

/** Loads saved stages. */
object MinMaxScaler extends DefaultParamsReadable[MinMaxScaler]

/** Maps the range of each feature onto that from `min` to `max`. */
class MinMaxScalerModel private () extends Model[MinMaxScalerModel] with MLWritable {
  // @include MinMaxScalerModel
  /** The least value of each feature. */
  val originalMin: Vector
  /** The greatest value of each feature. */
  val originalMax: Vector
}

/** Loads saved models. */
object MinMaxScalerModel extends MLReadable[MinMaxScalerModel]

/** Learns the greatest magnitude of each feature. */
class MaxAbsScaler(uid: String) extends Estimator[MaxAbsScalerModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include MaxAbsScaler
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): MaxAbsScaler
}

/** Loads saved stages. */
object MaxAbsScaler extends DefaultParamsReadable[MaxAbsScaler]

/** Divides each feature by its greatest magnitude. */
class MaxAbsScalerModel private () extends Model[MaxAbsScalerModel] with MLWritable {
  // @include MaxAbsScalerModel
  /** The greatest magnitude of each feature. */
  val maxAbs: Vector
}

/** Loads saved models. */
object MaxAbsScalerModel extends MLReadable[MaxAbsScalerModel]

/** Learns the median of each feature and the range between two of its quantiles. */
class RobustScaler(uid: String) extends Estimator[RobustScalerModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include RobustScaler
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): RobustScaler
}

/** Loads saved stages. */
object RobustScaler extends DefaultParamsReadable[RobustScaler]

/** Divides each feature by its range, and may centre it on its median. */
class RobustScalerModel private () extends Model[RobustScalerModel] with MLWritable {
  // @include RobustScalerModel
  /** The distance between the two quantiles of each feature. */
  val range: Vector
  /** The median of each feature. */
  val median: Vector
}

/** Loads saved models. */
object RobustScalerModel extends MLReadable[RobustScalerModel]

package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.sql.DataFrame
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns a value with which to fill the gaps of each column. */
class Imputer(uid: String) extends Estimator[ImputerModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include Imputer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Imputer
}

/** Loads saved stages. */
object Imputer extends DefaultParamsReadable[Imputer]

/** Fills the gaps in columns of numbers. */
class ImputerModel private () extends Model[ImputerModel] with MLWritable {
  // @include ImputerModel
  /** One row with the filling of each column. */
  val surrogateDF: DataFrame
}

/** Loads saved models. */
object ImputerModel extends MLReadable[ImputerModel]

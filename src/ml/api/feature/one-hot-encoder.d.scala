package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns how many categories each column of indices has. */
class OneHotEncoder(uid: String) extends Estimator[OneHotEncoderModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include OneHotEncoder
  /** Fits and transforms at once, as Spark 2 did. */
  @note("OneHotEncoder.transform(df) is today's fit(df).transform(df)")
  def transform(dataset: Dataset[_]): DataFrame
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): OneHotEncoder
}

/** Loads saved stages. */
object OneHotEncoder extends DefaultParamsReadable[OneHotEncoder]

/** Spark 2's name for OneHotEncoder. */
@note("OneHotEncoderEstimator is today's OneHotEncoder")
class OneHotEncoderEstimator(uid: String) extends OneHotEncoder {
  /** A stage with a random uid. */
  def this()
}

/** Turns category indices into vectors with a single 1. */
class OneHotEncoderModel private () extends Model[OneHotEncoderModel] with MLWritable {
  // @include OneHotEncoderModel
  /** The number of categories of each column. */
  val categorySizes: Array[Int]
}

/** Loads saved models. */
object OneHotEncoderModel extends MLReadable[OneHotEncoderModel]

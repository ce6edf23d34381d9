package org.apache.spark.ml.recommendation

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}
import org.apache.spark.sql.{DataFrame, Dataset}

/** Learns factors of users and items whose products are near the ratings, by alternating least squares. */
class ALS(uid: String) extends Estimator[ALSModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include ALS
  /** Sets both numUserBlocks and numItemBlocks. */
  def setNumBlocks(value: Int): this.type
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): ALS
}

/** Loads saved stages. */
object ALS extends DefaultParamsReadable[ALS]

/** Fitted factors of users and items. */
class ALSModel private () extends Model[ALSModel] with MLWritable {
  // @include ALSModel
  /** How many factors each user and item has. */
  val rank: Int
  /** The id and factors of each user. */
  val userFactors: DataFrame
  /** The id and factors of each item. */
  val itemFactors: DataFrame
  /** The best items for every user. */
  def recommendForAllUsers(numItems: Int): DataFrame
  /** The best items for the known users of a dataset. */
  def recommendForUserSubset(dataset: Dataset[_], numItems: Int): DataFrame
  /** The best users for every item. */
  def recommendForAllItems(numUsers: Int): DataFrame
  /** The best users for the known items of a dataset. */
  def recommendForItemSubset(dataset: Dataset[_], numUsers: Int): DataFrame
}

/** Loads saved models. */
object ALSModel extends MLReadable[ALSModel]

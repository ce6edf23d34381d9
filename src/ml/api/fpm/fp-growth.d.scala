package org.apache.spark.ml.fpm

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}
import org.apache.spark.sql.DataFrame

/** Finds the items that baskets often hold together. */
class FPGrowth(uid: String) extends Estimator[FPGrowthModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include FPGrowth
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): FPGrowth
}

/** Loads saved stages. */
object FPGrowth extends DefaultParamsReadable[FPGrowth]

/** Predicts the items that a basket lacks, by association rules. */
class FPGrowthModel private () extends Model[FPGrowthModel] with MLWritable {
  // @include FPGrowthModel
  /** Each frequent itemset, and how many baskets hold it. */
  def freqItemsets: DataFrame
  /** The rules that reach `minConfidence`, with their confidence, lift and support. */
  def associationRules: DataFrame
}

/** Loads saved models. */
object FPGrowthModel extends MLReadable[FPGrowthModel]

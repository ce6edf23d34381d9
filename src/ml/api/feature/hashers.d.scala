package org.apache.spark.ml.feature

import org.apache.spark.ml.Transformer
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable}

/** Counts terms in a vector, each at the place that its hash gives. */
class HashingTF(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include HashingTF
  /** 1 if the stage was saved by Spark 2 and so hashes as it did, else 2. */
  val hashFuncVersion: Int
  /** The place of a term in the vectors. */
  def indexOf(term: Any): Int
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): HashingTF
}

/** Loads saved stages. */
object HashingTF extends DefaultParamsReadable[HashingTF]

/** Gathers numbers and categories into a vector, at the places that their hashes give. */
class FeatureHasher(uid: String) extends Transformer with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include FeatureHasher
  /** The columns to read. */
  @js("$setInputColsOf") def setInputCols(values: String*): this.type
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): FeatureHasher
}

/** Loads saved stages. */
object FeatureHasher extends DefaultParamsReadable[FeatureHasher]

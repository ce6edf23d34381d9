package org.apache.spark.ml.feature

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable}

/** Draws hash functions for Euclidean distance. */
class BucketedRandomProjectionLSH(uid: String) extends LSH[BucketedRandomProjectionLSHModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include BucketedRandomProjectionLSH
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): BucketedRandomProjectionLSH
}

/** Loads saved stages. */
object BucketedRandomProjectionLSH extends DefaultParamsReadable[BucketedRandomProjectionLSH]

/** Hashes a vector by where it falls along random directions. */
class BucketedRandomProjectionLSHModel private () extends LSHModel[BucketedRandomProjectionLSHModel] {
  // @include BucketedRandomProjectionLSHModel
}

/** Loads saved models. */
object BucketedRandomProjectionLSHModel extends MLReadable[BucketedRandomProjectionLSHModel]

/** Draws hash functions for Jaccard distance. */
class MinHashLSH(uid: String) extends LSH[MinHashLSHModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include MinHashLSH
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): MinHashLSH
}

/** Loads saved stages. */
object MinHashLSH extends DefaultParamsReadable[MinHashLSH]

/** Hashes the set of places at which a vector is not zero. */
class MinHashLSHModel private () extends LSHModel[MinHashLSHModel]

/** Loads saved models. */
object MinHashLSHModel extends MLReadable[MinHashLSHModel]

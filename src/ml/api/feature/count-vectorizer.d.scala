package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns the commonest terms of some documents. */
class CountVectorizer(uid: String) extends Estimator[CountVectorizerModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include CountVectorizer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): CountVectorizer
}

/** Loads saved stages. */
object CountVectorizer extends DefaultParamsReadable[CountVectorizer]

/** Counts the terms of a vocabulary in each document. */
class CountVectorizerModel(uid: String, vocabulary: Array[String]) extends Model[CountVectorizerModel] with MLWritable {
  // @include CountVectorizerModel
  /** A model with a random uid. */
  def this(vocabulary: Array[String])
  /** The terms, in the order of their places in the vectors. */
  val vocabulary: Array[String]
}

/** Loads saved models. */
object CountVectorizerModel extends MLReadable[CountVectorizerModel]

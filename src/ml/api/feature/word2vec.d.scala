package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}
import org.apache.spark.sql.DataFrame

/** Learns a vector for each word from the words around it. */
class Word2Vec(uid: String) extends Estimator[Word2VecModel] with DefaultParamsWritable {
  /** One with a random uid. */
  def this()
  // @include Word2Vec
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Word2Vec
}

/** Loads saved stages. */
object Word2Vec extends DefaultParamsReadable[Word2Vec]

/** Gives a document the mean of its words' vectors. */
class Word2VecModel private () extends Model[Word2VecModel] with MLWritable {
  // @include Word2VecModel
  /** Each word and its vector. */
  def getVectors: DataFrame
  /** The other words nearest to a word, and their cosine similarities. */
  def findSynonyms(word: String, num: Int): DataFrame
  /** The words nearest to a vector, and their cosine similarities. */
  def findSynonyms(vec: Vector, num: Int): DataFrame
  /** The other words nearest to a word, as an array. */
  def findSynonymsArray(word: String, num: Int): Array[(String, Double)]
  /** The words nearest to a vector, as an array. */
  def findSynonymsArray(vec: Vector, num: Int): Array[(String, Double)]
}

/** Loads saved models. */
object Word2VecModel extends MLReadable[Word2VecModel]

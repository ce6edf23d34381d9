package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model, Transformer}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns a number for each distinct value of a column. */
class StringIndexer(uid: String) extends Estimator[StringIndexerModel] with DefaultParamsWritable {
  /** An indexer with a random uid. */
  def this()
  // @include StringIndexer
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): StringIndexer
}

/** Loads saved stages. */
object StringIndexer extends DefaultParamsReadable[StringIndexer]

/** Replaces labels by their numbers. */
class StringIndexerModel(uid: String, labelsArray: Array[Array[String]]) extends Model[StringIndexerModel] with MLWritable {
  /** A model of one column. */
  def this(uid: String, labels: Array[String])
  /** A model of one column, with a random uid. */
  def this(labels: Array[String])
  /** A model with a random uid. */
  def this(labelsArray: Array[Array[String]])
  // @include StringIndexerModel
  /** The labels of each column, in the order of their numbers. */
  val labelsArray: Array[Array[String]]
  /** The labels of the only column, in the order of their numbers. */
  def labels: Array[String]
}

/** Loads saved models. */
object StringIndexerModel extends MLReadable[StringIndexerModel]

/** Replaces numbers by their labels. */
class IndexToString(uid: String) extends Transformer with DefaultParamsWritable {
  /** A converter with a random uid. */
  def this()
  // @include IndexToString
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): IndexToString
}

/** Loads saved stages. */
object IndexToString extends DefaultParamsReadable[IndexToString]

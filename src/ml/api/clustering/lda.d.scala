package org.apache.spark.ml.clustering

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.linalg.{Matrix, Vector}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsWritable, MLReadable, MLWritable}
import org.apache.spark.sql.{DataFrame, Dataset}

/** Finds topics in documents that are given as counts of terms. */
class LDA(uid: String) extends Estimator[LDAModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include LDA
  /** The same prior for every topic. */
  @js("$setOneDocConcentration") def setDocConcentration(value: Double): this.type
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): LDA
}

/** Loads saved stages. */
object LDA extends MLReadable[LDA]

/** Fitted topics. */
abstract class LDAModel private () extends Model[LDAModel] with MLWritable {
  // @include LDAModel
  /** How many terms there are. */
  val vocabSize: Int
  /** Whether the model comes from the em optimizer and keeps its training documents. */
  def isDistributed: Boolean
  /** The prior on a document's topics, as given or as learnt. */
  def estimatedDocConcentration: Vector
  /** The weight of each term, in a column for each topic. */
  def topicsMatrix: Matrix
  /** The ten weightiest terms of each topic. */
  def describeTopics(): DataFrame
  /** The weightiest terms of each topic. */
  def describeTopics(maxTermsPerTopic: Int): DataFrame
  /** A lower bound on the log-likelihood of some documents. */
  def logLikelihood(dataset: Dataset[_]): Double
  /** An upper bound on the log-perplexity of some documents; lower is better. */
  def logPerplexity(dataset: Dataset[_]): Double
}

/** Topics alone. */
class LocalLDAModel private () extends LDAModel

/** Loads saved models. */
object LocalLDAModel extends MLReadable[LocalLDAModel]

/** Topics with the documents that they were fitted to. */
class DistributedLDAModel private () extends LDAModel {
  /** The topics alone. */
  def toLocal: LocalLDAModel
  /** The log-likelihood of the training documents, without the prior. */
  val trainingLogLikelihood: Double
  /** The logarithm of the prior's density at the fitted distributions. */
  val logPrior: Double
  /** The checkpoints that the fit left, of which there are none here. */
  def getCheckpointFiles: Array[String]
  /** Removes the checkpoints that the fit left. */
  def deleteCheckpointFiles(): Unit
}

/** Loads saved models. */
object DistributedLDAModel extends MLReadable[DistributedLDAModel]

package org.apache.spark.mllib.clustering

import org.apache.spark.SparkContext
import org.apache.spark.mllib.linalg.{Matrix, Vector}
import org.apache.spark.rdd.RDD

/** Topics, each a weight for every term. */
abstract class LDAModel {
  /** The number of topics. */
  def k: Int
  /** The number of terms. */
  def vocabSize: Int
  /** The prior on a document's topics. */
  def docConcentration: Vector
  /** The prior on a topic's terms. */
  def topicConcentration: Double
  /** A column of weights for each topic. */
  def topicsMatrix: Matrix
  /** For each topic, its heaviest terms and their shares. */
  def describeTopics(maxTermsPerTopic: Int): Array[(Array[Int], Array[Double])]
  /** For each topic, all terms from the heaviest, and their shares. */
  def describeTopics(): Array[(Array[Int], Array[Double])]
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Topics that can be applied to new documents. */
abstract class LocalLDAModel extends LDAModel with Serializable {
  /** The same as `topicsMatrix`. */
  @js("topicsMatrix") def topics: Matrix
  /** Sets the seed of inference. */
  def setSeed(seed: Long): this.type
  /** The seed of inference. */
  def getSeed: Long
  /** A lower bound on the log-likelihood of the documents. */
  def logLikelihood(documents: RDD[(Long, Vector)]): Double
  /** That bound, negated, for each token. */
  def logPerplexity(documents: RDD[(Long, Vector)]): Double
  /** The shares of the topics in one document. */
  def topicDistribution(document: Vector): Vector
  /** The shares of the topics in each document. */
  def topicDistributions(documents: RDD[(Long, Vector)]): RDD[(Long, Vector)]
}

/** Loads saved models. */
object LocalLDAModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): LocalLDAModel
}

/** Topics with the documents that they were fitted to. */
abstract class DistributedLDAModel extends LDAModel {
  /** The topics alone. */
  def toLocal: LocalLDAModel
  /** The log-likelihood of the documents. */
  def logLikelihood: Double
  /** The log-probability of the fit under the priors. */
  def logPrior: Double
  /** The shares of the topics in each document. */
  def topicDistributions: RDD[(Long, Vector)]
  /** For each topic, the documents in which it has the largest shares, and those shares. */
  def topDocumentsPerTopic(maxDocumentsPerTopic: Int): Array[(Array[Long], Array[Double])]
  /** For each document, its `k` largest topics and their shares. */
  def topTopicsPerDocument(k: Int): RDD[(Long, Array[Int], Array[Double])]
  /** For each document, its terms and the likeliest topic of each. */
  def topicAssignments: RDD[(Long, Array[Int], Array[Int])]
}

/** Loads saved models. */
object DistributedLDAModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): DistributedLDAModel
}

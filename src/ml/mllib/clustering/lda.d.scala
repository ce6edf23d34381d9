package org.apache.spark.mllib.clustering

import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.rdd.RDD

/** Finds topics in documents, each given as the counts of its terms. */
class LDA {
  /** Sets the number of topics. */
  def setK(k: Int): this.type
  /** The number of topics. */
  def getK: Int
  /** Sets the prior on a document's topics; -1 leaves it to the optimizer. */
  def setDocConcentration(docConcentration: Double): this.type
  /** Sets that prior for each topic. */
  def setDocConcentration(docConcentration: Vector): this.type
  /** That prior, if all topics share it. */
  def getDocConcentration: Double
  /** That prior, as it was set. */
  def getAsymmetricDocConcentration: Vector
  /** The same as `setDocConcentration`. */
  @js("setDocConcentration") def setAlpha(alpha: Double): this.type
  /** The same as `setDocConcentration`. */
  @js("setDocConcentration") def setAlpha(alpha: Vector): this.type
  /** The same as `getDocConcentration`. */
  @js("getDocConcentration") def getAlpha: Double
  /** The same as `getAsymmetricDocConcentration`. */
  @js("getAsymmetricDocConcentration") def getAsymmetricAlpha: Vector
  /** Sets the prior on a topic's terms; -1 leaves it to the optimizer. */
  def setTopicConcentration(topicConcentration: Double): this.type
  /** The prior on a topic's terms. */
  def getTopicConcentration: Double
  /** The same as `setTopicConcentration`. */
  @js("setTopicConcentration") def setBeta(beta: Double): this.type
  /** The same as `getTopicConcentration`. */
  @js("getTopicConcentration") def getBeta: Double
  /** Sets the number of iterations. */
  def setMaxIterations(maxIterations: Int): this.type
  /** The number of iterations. */
  def getMaxIterations: Int
  /** Sets the seed. */
  def setSeed(seed: Long): this.type
  /** The seed. */
  def getSeed: Long
  /** Sets how often a cluster writes a checkpoint; it has no effect here. */
  def setCheckpointInterval(checkpointInterval: Int): this.type
  /** How often a cluster writes a checkpoint. */
  def getCheckpointInterval: Int
  /** Sets the optimizer. */
  def setOptimizer(optimizer: LDAOptimizer): this.type
  /** Sets the optimizer by its name, em or online. */
  @js("setOptimizerNamed") def setOptimizer(optimizerName: String): this.type
  /** The optimizer. */
  def getOptimizer: LDAOptimizer
  /** The topics of these documents, each with an id of its own from 0 up. */
  def run(documents: RDD[(Long, Vector)]): LDAModel
}

/** A way to fit topics. */
sealed trait LDAOptimizer

/** Learns from all documents at once, and gives a DistributedLDAModel. */
final class EMLDAOptimizer extends LDAOptimizer {
  /** Sets whether a cluster keeps its last checkpoint; it has no effect here. */
  def setKeepLastCheckpoint(keepLastCheckpoint: Boolean): this.type
  /** Whether a cluster keeps its last checkpoint. */
  def getKeepLastCheckpoint: Boolean
}

/** Learns from samples of the documents, and gives a LocalLDAModel. */
final class OnlineLDAOptimizer extends LDAOptimizer {
  /** Sets how much the first steps are slowed. */
  def setTau0(tau0: Double): this.type
  /** How much the first steps are slowed. */
  def getTau0: Double
  /** Sets how fast the steps shrink. */
  def setKappa(kappa: Double): this.type
  /** How fast the steps shrink. */
  def getKappa: Double
  /** Sets the share of the documents in each step. */
  def setMiniBatchFraction(miniBatchFraction: Double): this.type
  /** The share of the documents in each step. */
  def getMiniBatchFraction: Double
  /** Sets whether it learns docConcentration. */
  def setOptimizeDocConcentration(optimizeDocConcentration: Boolean): this.type
  /** Whether it learns docConcentration. */
  def getOptimizeDocConcentration: Boolean
}

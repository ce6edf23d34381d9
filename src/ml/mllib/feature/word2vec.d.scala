package org.apache.spark.mllib.feature

import org.apache.spark.SparkContext
import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.rdd.RDD

/** Learns a vector for each word from the words around it. */
class Word2Vec extends Serializable {
  /** Sets the size of each word's vector; 100 at first. */
  def setVectorSize(vectorSize: Int): this.type
  /** Sets how far a word's context reaches to either side; 5 at first. */
  def setWindowSize(window: Int): this.type
  /** Sets how often a word must occur to get a vector; 5 at first. */
  def setMinCount(minCount: Int): this.type
  /** Sets the length of the pieces into which longer sentences are cut; 1000 at first. */
  def setMaxSentenceLength(maxSentenceLength: Int): this.type
  /** Sets how many parts learn apart before they are averaged; 1 at first. */
  def setNumPartitions(numPartitions: Int): this.type
  /** Sets the passes over the sentences; 1 at first. */
  def setNumIterations(numIterations: Int): this.type
  /** Sets the learning rate at the start; 0.025 at first. */
  def setLearningRate(learningRate: Double): this.type
  /** Sets the seed. */
  def setSeed(seed: Long): this.type
  /** The vectors for these sentences. */
  def fit[S <: Iterable[String]](dataset: RDD[S]): Word2VecModel
}

/** A vector for each word. */
class Word2VecModel(model: Map[String, Array[Float]]) extends Serializable {
  /** The vector of a word. */
  def transform(word: String): Vector
  /** The other words nearest to a word, with their cosines. */
  def findSynonyms(word: String, num: Int): Array[(String, Double)]
  /** The words nearest to a vector, with their cosines. */
  def findSynonyms(vector: Vector, num: Int): Array[(String, Double)]
  /** Each word with its vector. */
  def getVectors: Map[String, Array[Float]]
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object Word2VecModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): Word2VecModel
}

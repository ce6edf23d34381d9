package org.apache.spark.mllib.classification

import org.apache.spark.SparkContext
import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.mllib.regression.LabeledPoint
import org.apache.spark.rdd.RDD

/** Predicts the most probable class, taking the features as independent. */
abstract class NaiveBayesModel extends Serializable {
  /** The classes, in ascending order. */
  val labels: Array[Double]
  /** The logarithm of each class's prior. */
  val pi: Array[Double]
  /** For each class, the logarithm of each feature's probability. */
  val theta: Array[Array[Double]]
  /** multinomial or bernoulli. */
  val modelType: String
  /** The class of one vector. */
  def predict(testData: Vector): Double
  /** The class of each vector. */
  @js("predictAll") def predict(testData: RDD[Vector]): RDD[Double]
  /** The probability of each class, for one vector. */
  def predictProbabilities(testData: Vector): Vector
  /** The probability of each class, for each vector. */
  @js("allProbabilities") def predictProbabilities(testData: RDD[Vector]): RDD[Vector]
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object NaiveBayesModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): NaiveBayesModel
}

/** Fits naive Bayes to counts, or to zeros and ones. */
class NaiveBayes(lambda: Double = 1.0) extends Serializable {
  /** Sets what is added to every count. */
  def setLambda(lambda: Double): NaiveBayes
  /** What is added to every count. */
  def getLambda: Double
  /** Sets multinomial, as at first, or bernoulli. */
  def setModelType(modelType: String): NaiveBayes
  /** multinomial or bernoulli. */
  def getModelType: String
  /** The model for these points. */
  def run(data: RDD[LabeledPoint]): NaiveBayesModel
}

/** Trains in one call. */
object NaiveBayes {
  /** The model for these points. */
  def train(input: RDD[LabeledPoint], lambda: Double = 1.0, modelType: String = "multinomial"): NaiveBayesModel
}

package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.{Matrix, Vector}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns classes on the assumption that, within one, the features are independent. */
class NaiveBayes(uid: String) extends ProbabilisticClassifier[Vector, NaiveBayes, NaiveBayesModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include NaiveBayes
}

/** Loads saved stages. */
object NaiveBayes extends DefaultParamsReadable[NaiveBayes]

/** A fitted naive Bayes classifier. */
class NaiveBayesModel private () extends ProbabilisticClassificationModel[Vector, NaiveBayesModel] with MLWritable {
  // @include NaiveBayesModel
  /** The logarithm of each class's prior probability. */
  val pi: Vector
  /** For each class and feature, the logarithm of its probability, or its mean in a Gaussian model. */
  val theta: Matrix
  /** For each class and feature, its variance in a Gaussian model; otherwise empty. */
  val sigma: Matrix
}

/** Loads saved models. */
object NaiveBayesModel extends MLReadable[NaiveBayesModel]

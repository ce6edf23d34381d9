package org.apache.spark.ml.classification

import org.apache.spark.ml.{PredictionModel, Predictor}
import org.apache.spark.ml.linalg.Vector

/** Learns to predict one of the classes 0, 1, 2 and so on. */
abstract class Classifier[FeaturesType, E <: Classifier[FeaturesType, E, M], M <: ClassificationModel[FeaturesType, M]] extends Predictor[FeaturesType, E, M] {
  // @include Classifier
}

/** Scores each class and predicts one. */
abstract class ClassificationModel[FeaturesType, M <: ClassificationModel[FeaturesType, M]] extends PredictionModel[FeaturesType, M] {
  // @include ClassificationModel
  /** The number of classes. */
  val numClasses: Int
  /** The score of each class for one vector. */
  def predictRaw(features: FeaturesType): Vector
}

/** A classifier whose model gives probabilities. */
abstract class ProbabilisticClassifier[FeaturesType, E <: ProbabilisticClassifier[FeaturesType, E, M], M <: ProbabilisticClassificationModel[FeaturesType, M]] extends Classifier[FeaturesType, E, M] {
  // @include ProbabilisticClassifier
}

/** Gives each class a probability and predicts one. */
abstract class ProbabilisticClassificationModel[FeaturesType, M <: ProbabilisticClassificationModel[FeaturesType, M]] extends ClassificationModel[FeaturesType, M] {
  // @include ProbabilisticClassificationModel
  /** The probability of each class for one vector. */
  def predictProbability(features: FeaturesType): Vector
}

package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.regression.DecisionTreeRegressionModel
import org.apache.spark.ml.tree.{DecisionTreeModel, TreeEnsembleModel}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns one tree that predicts a class. */
class DecisionTreeClassifier(uid: String) extends ProbabilisticClassifier[Vector, DecisionTreeClassifier, DecisionTreeClassificationModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include DecisionTreeClassifier
}

/** The learner's options. */
object DecisionTreeClassifier extends DefaultParamsReadable[DecisionTreeClassifier] {
  /** The values that `impurity` accepts. */
  val supportedImpurities: Array[String]
}

/** A fitted tree. */
class DecisionTreeClassificationModel private () extends ProbabilisticClassificationModel[Vector, DecisionTreeClassificationModel] with DecisionTreeModel with MLWritable {
  // @include DecisionTreeClassificationModel
}

/** Loads saved models. */
object DecisionTreeClassificationModel extends MLReadable[DecisionTreeClassificationModel]

/** Learns trees on random rows and features, which together predict a class. */
class RandomForestClassifier(uid: String) extends ProbabilisticClassifier[Vector, RandomForestClassifier, RandomForestClassificationModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include RandomForestClassifier
}

/** The learner's options. */
object RandomForestClassifier extends DefaultParamsReadable[RandomForestClassifier] {
  /** The values that `impurity` accepts. */
  val supportedImpurities: Array[String]
  /** The names that `featureSubsetStrategy` accepts. */
  val supportedFeatureSubsetStrategies: Array[String]
}

/** A fitted forest. */
class RandomForestClassificationModel private () extends ProbabilisticClassificationModel[Vector, RandomForestClassificationModel] with TreeEnsembleModel[DecisionTreeClassificationModel] with MLWritable with HasTrainingSummary[RandomForestClassificationTrainingSummary] {
  // @include RandomForestClassificationModel
  /** `summary` with its curves, if there are two classes. */
  def binarySummary: BinaryRandomForestClassificationTrainingSummary
  /** How well the forest does on a dataset. */
  def evaluate(dataset: Dataset[_]): RandomForestClassificationSummary
}

/** Loads saved models. */
object RandomForestClassificationModel extends MLReadable[RandomForestClassificationModel]

/** Learns trees that each correct those before, to predict one of two classes. */
class GBTClassifier(uid: String) extends ProbabilisticClassifier[Vector, GBTClassifier, GBTClassificationModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include GBTClassifier
}

/** The learner's options. */
object GBTClassifier extends DefaultParamsReadable[GBTClassifier] {
  /** The values that `lossType` accepts. */
  val supportedLossTypes: Array[String]
}

/** A fitted sequence of boosted trees. */
class GBTClassificationModel private () extends ProbabilisticClassificationModel[Vector, GBTClassificationModel] with TreeEnsembleModel[DecisionTreeRegressionModel] with MLWritable {
  // @include GBTClassificationModel
  /** The number of trees. */
  def getNumTrees: Int
  /** The mean loss of the first tree, of the first two, and so on. */
  def evaluateEachIteration(dataset: Dataset[_]): Array[Double]
}

/** Loads saved models. */
object GBTClassificationModel extends MLReadable[GBTClassificationModel]

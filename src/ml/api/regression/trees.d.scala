package org.apache.spark.ml.regression

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.tree.{DecisionTreeModel, TreeEnsembleModel}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns one tree that predicts an amount. */
class DecisionTreeRegressor(uid: String) extends Regressor[Vector, DecisionTreeRegressor, DecisionTreeRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include DecisionTreeRegressor
}

/** The learner's options. */
object DecisionTreeRegressor extends DefaultParamsReadable[DecisionTreeRegressor] {
  /** The values that `impurity` accepts. */
  val supportedImpurities: Array[String]
}

/** A fitted tree. */
class DecisionTreeRegressionModel private () extends RegressionModel[Vector, DecisionTreeRegressionModel] with DecisionTreeModel with MLWritable {
  // @include DecisionTreeRegressionModel
}

/** Loads saved models. */
object DecisionTreeRegressionModel extends MLReadable[DecisionTreeRegressionModel]

/** Learns trees on random rows and features, which together predict an amount. */
class RandomForestRegressor(uid: String) extends Regressor[Vector, RandomForestRegressor, RandomForestRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include RandomForestRegressor
}

/** The learner's options. */
object RandomForestRegressor extends DefaultParamsReadable[RandomForestRegressor] {
  /** The values that `impurity` accepts. */
  val supportedImpurities: Array[String]
  /** The names that `featureSubsetStrategy` accepts. */
  val supportedFeatureSubsetStrategies: Array[String]
}

/** A fitted forest. */
class RandomForestRegressionModel private () extends RegressionModel[Vector, RandomForestRegressionModel] with TreeEnsembleModel[DecisionTreeRegressionModel] with MLWritable {
  // @include RandomForestRegressionModel
}

/** Loads saved models. */
object RandomForestRegressionModel extends MLReadable[RandomForestRegressionModel]

/** Learns trees that each correct those before, to predict an amount. */
class GBTRegressor(uid: String) extends Regressor[Vector, GBTRegressor, GBTRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include GBTRegressor
}

/** The learner's options. */
object GBTRegressor extends DefaultParamsReadable[GBTRegressor] {
  /** The values that `lossType` accepts. */
  val supportedLossTypes: Array[String]
}

/** A fitted sequence of boosted trees. */
class GBTRegressionModel private () extends RegressionModel[Vector, GBTRegressionModel] with TreeEnsembleModel[DecisionTreeRegressionModel] with MLWritable {
  // @include GBTRegressionModel
  /** The number of trees. */
  def getNumTrees: Int
  /** The mean loss of the first tree, of the first two, and so on. */
  def evaluateEachIteration(dataset: Dataset[_], loss: String): Array[Double]
}

/** Loads saved models. */
object GBTRegressionModel extends MLReadable[GBTRegressionModel]

package org.apache.spark.mllib.tree {
  import org.apache.spark.mllib.regression.LabeledPoint
  import org.apache.spark.mllib.tree.configuration.{Algo, BoostingStrategy, QuantileStrategy, Strategy}
  import org.apache.spark.mllib.tree.impurity.Impurity
  import org.apache.spark.mllib.tree.model.{DecisionTreeModel, GradientBoostedTreesModel, RandomForestModel}
  import org.apache.spark.rdd.RDD

  /** Grows one tree. */
  class DecisionTree(strategy: Strategy) extends Serializable {
    /** The tree for these points. */
    def run(input: RDD[LabeledPoint]): DecisionTreeModel
  }

  /** Grows one tree in one call. */
  object DecisionTree {
    /** A tree by a strategy. */
    def train(input: RDD[LabeledPoint], strategy: Strategy): DecisionTreeModel
    /** A tree by the parts of a strategy. */
    @js("trainWith") def train(input: RDD[LabeledPoint], algo: Algo.Algo, impurity: Impurity, maxDepth: Int, numClasses: Int = 2, maxBins: Int = 32, quantileCalculationStrategy: QuantileStrategy.QuantileStrategy = QuantileStrategy.Sort, categoricalFeaturesInfo: Map[Int, Int] = Map()): DecisionTreeModel
    /** A tree that predicts a class. */
    def trainClassifier(input: RDD[LabeledPoint], numClasses: Int, categoricalFeaturesInfo: Map[Int, Int], impurity: String, maxDepth: Int, maxBins: Int): DecisionTreeModel
    /** A tree that predicts an amount. */
    def trainRegressor(input: RDD[LabeledPoint], categoricalFeaturesInfo: Map[Int, Int], impurity: String, maxDepth: Int, maxBins: Int): DecisionTreeModel
  }

  /** Grows trees on random samples of the rows and features. */
  object RandomForest {
    /** The named ways to choose how many features a node tries. */
    val supportedFeatureSubsetStrategies: Array[String]
    /** A forest that predicts a class. */
    def trainClassifier(input: RDD[LabeledPoint], numClasses: Int, categoricalFeaturesInfo: Map[Int, Int], numTrees: Int, featureSubsetStrategy: String, impurity: String, maxDepth: Int, maxBins: Int, seed: Int = scala.util.Random.nextInt()): RandomForestModel
    /** The same, by a strategy. */
    @js("classifierBy") def trainClassifier(input: RDD[LabeledPoint], strategy: Strategy, numTrees: Int, featureSubsetStrategy: String, seed: Int): RandomForestModel
    /** A forest that predicts an amount. */
    def trainRegressor(input: RDD[LabeledPoint], categoricalFeaturesInfo: Map[Int, Int], numTrees: Int, featureSubsetStrategy: String, impurity: String, maxDepth: Int, maxBins: Int, seed: Int = scala.util.Random.nextInt()): RandomForestModel
    /** The same, by a strategy. */
    @js("regressorBy") def trainRegressor(input: RDD[LabeledPoint], strategy: Strategy, numTrees: Int, featureSubsetStrategy: String, seed: Int): RandomForestModel
  }

  /** Grows trees that each mend the errors of those before. */
  class GradientBoostedTrees(boostingStrategy: BoostingStrategy) extends Serializable {
    /** The trees for these points. */
    def run(input: RDD[LabeledPoint]): GradientBoostedTreesModel
    /** The same, stopping once the held-out points gain too little. */
    @js("run") def runWithValidation(input: RDD[LabeledPoint], validationInput: RDD[LabeledPoint]): GradientBoostedTreesModel
  }

  /** Boosts in one call. */
  object GradientBoostedTrees {
    /** The trees for these points. */
    def train(input: RDD[LabeledPoint], boostingStrategy: BoostingStrategy): GradientBoostedTreesModel
  }
}

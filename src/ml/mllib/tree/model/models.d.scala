package org.apache.spark.mllib.tree.model {
  import org.apache.spark.SparkContext
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.mllib.tree.configuration.Algo
  import org.apache.spark.rdd.RDD

  /** A fitted tree. */
  class DecisionTreeModel(val topNode: Node, val algo: Algo.Algo) extends Serializable {
    /** The prediction for one vector. */
    def predict(features: Vector): Double
    /** The prediction for each vector. */
    @js("predictAll") def predict(features: RDD[Vector]): RDD[Double]
    /** Every test and prediction, as text. */
    def toDebugString: String
    /** The number of nodes, leaves too. */
    def numNodes: Int
    /** The most tests on the way to a leaf. */
    def depth: Int
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
  }

  /** Loads saved models. */
  object DecisionTreeModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): DecisionTreeModel
  }

  /** Trees that predict together. */
  sealed abstract class TreeEnsembleModel extends Serializable {
    /** The prediction for one vector. */
    def predict(features: Vector): Double
    /** The prediction for each vector. */
    @js("predictAll") def predict(features: RDD[Vector]): RDD[Double]
    /** Every test and prediction, as text. */
    def toDebugString: String
    /** What it predicts. */
    val algo: Algo.Algo
    /** The trees. */
    val trees: Array[DecisionTreeModel]
    /** The weight of each tree. */
    val treeWeights: Array[Double]
    /** The number of trees. */
    def numTrees: Int
    /** The number of nodes in all the trees. */
    def totalNumNodes: Int
  }

  /** Trees that vote, or whose predictions are averaged. */
  class RandomForestModel(algo: Algo.Algo, trees: Array[DecisionTreeModel]) extends TreeEnsembleModel {
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
  }

  /** Loads saved models. */
  object RandomForestModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): RandomForestModel
  }

  /** Trees whose weighted predictions are summed. */
  class GradientBoostedTreesModel(algo: Algo.Algo, trees: Array[DecisionTreeModel], treeWeights: Array[Double]) extends TreeEnsembleModel {
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
    @unsupported("Use GBTRegressor or GBTClassifier of spark.ml.") def evaluateEachIteration(data: RDD[_], loss: Any): Array[Double]
  }

  /** Loads saved models. */
  object GradientBoostedTreesModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): GradientBoostedTreesModel
  }
}

package org.apache.spark.mllib.tree.impurity {
  /** How mixed the labels at a node are. */
  sealed trait Impurity extends Serializable

  /** The chance that two rows differ in class. */
  object Gini extends Impurity {
    /** This object. */
    def instance: this.type
  }

  /** The bits needed to tell the class of a row. */
  object Entropy extends Impurity {
    /** This object. */
    def instance: this.type
  }

  /** The variance of the labels. */
  object Variance extends Impurity {
    /** This object. */
    def instance: this.type
  }
}

package org.apache.spark.mllib.tree.loss {
  /** What boosting reduces. */
  sealed trait Loss extends Serializable

  /** Twice the negated log-likelihood of two classes. */
  object LogLoss extends Loss

  /** The square of the error. */
  object SquaredError extends Loss

  /** The size of the error. */
  object AbsoluteError extends Loss
}

package org.apache.spark.mllib.tree.configuration {
  import org.apache.spark.mllib.tree.impurity.Impurity
  import org.apache.spark.mllib.tree.loss.Loss

  /** What a tree predicts. */
  object Algo extends Enumeration {
    /** One of these values. */
    type Algo = Value
    /** A class. */
    val Classification: Value
    /** An amount. */
    val Regression: Value
  }

  /** What a feature holds. */
  object FeatureType extends Enumeration {
    /** One of these values. */
    type FeatureType = Value
    /** An amount. */
    val Continuous: Value
    /** A category. */
    val Categorical: Value
  }

  /** How thresholds are found. */
  object QuantileStrategy extends Enumeration {
    /** One of these values. */
    type QuantileStrategy = Value
    /** From a sorted sample. */
    val Sort: Value
    /** Refused, as in Spark. */
    val MinMax: Value
    /** Refused, as in Spark. */
    val ApproxHist: Value
  }

  /** The settings of a tree. */
  class Strategy(var algo: Algo.Algo, var impurity: Impurity, var maxDepth: Int, var numClasses: Int = 2, var maxBins: Int = 32, var quantileCalculationStrategy: QuantileStrategy.QuantileStrategy = QuantileStrategy.Sort, var categoricalFeaturesInfo: Map[Int, Int] = Map(), var minInstancesPerNode: Int = 1, var minInfoGain: Double = 0.0, var maxMemoryInMB: Int = 256, var subsamplingRate: Double = 1.0, var useNodeIdCache: Boolean = false, var checkpointInterval: Int = 10, var minWeightFractionPerNode: Double = 0.0) extends Serializable {
    // @include StrategyAccessors
    /** Sets `algo` by its name. */
    def setAlgo(algo: String): Unit
    /** Whether there are more than two classes. */
    def isMulticlassClassification: Boolean
    /** A copy. */
    def copy: Strategy
  }

  /** Makes strategies. */
  object Strategy {
    /** The defaults for Classification or Regression. */
    def defaultStrategy(algo: String): Strategy
    /** The defaults for an algorithm. */
    def defaultStrategy(algo: Algo.Algo): Strategy
  }

  /** The settings of boosting. */
  case class BoostingStrategy(var treeStrategy: Strategy, var loss: Loss, var numIterations: Int = 100, var learningRate: Double = 0.1, var validationTol: Double = 0.001) {
    // @include BoostingAccessors
  }

  /** Makes strategies for boosting. */
  object BoostingStrategy {
    /** The defaults for Classification or Regression. */
    def defaultParams(algo: String): BoostingStrategy
    /** The defaults for an algorithm. */
    def defaultParams(algo: Algo.Algo): BoostingStrategy
  }
}

package org.apache.spark.mllib.classification {
  import org.apache.spark.SparkContext
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.rdd.RDD
  import org.apache.spark.mllib.regression.GeneralizedLinearModel

  /** Tells two classes apart by a margin. */
  class SVMModel(weights: Vector, intercept: Double) extends GeneralizedLinearModel {
    /** Sets the score above which the class is 1. */
    def setThreshold(threshold: Double): this.type
    /** Makes `predict` give scores, and not classes. */
    def clearThreshold(): this.type
    /** The score above which the class is 1. */
    def getThreshold: Option[Double]
  }

  /** Loads saved models. */
  object SVMModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): SVMModel
  }

  /** Predicts the most probable class. */
  class LogisticRegressionModel(weights: Vector, intercept: Double, numFeatures: Int, numClasses: Int) extends GeneralizedLinearModel {
    /** A model of two classes. */
    def this(weights: Vector, intercept: Double)
    /** The size of a vector of features. */
    val numFeatures: Int
    /** The number of classes. */
    val numClasses: Int
    /** Sets the score above which the class is 1. */
    def setThreshold(threshold: Double): this.type
    /** Makes `predict` give scores, and not classes. */
    def clearThreshold(): this.type
    /** The score above which the class is 1. */
    def getThreshold: Option[Double]
  }

  /** Loads saved models. */
  object LogisticRegressionModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): LogisticRegressionModel
  }
}

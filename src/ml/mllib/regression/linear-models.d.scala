package org.apache.spark.mllib.regression {
  import org.apache.spark.SparkContext
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.rdd.RDD

  /** Predicts from a weighted sum of the features. */
  sealed abstract class GeneralizedLinearModel extends Serializable {
    /** The weight of each feature. */
    val weights: Vector
    /** What is added to the sum. */
    val intercept: Double
    /** The prediction for one vector. */
    def predict(testData: Vector): Double
    /** The prediction for each vector. */
    @js("predictAll") def predict(testData: RDD[Vector]): RDD[Double]
    /** Writes the model into a new folder, in Spark's format. */
    def save(sc: SparkContext, path: String): Unit
    @unsupported def toPMML(path: String = ""): String
  }

  /** Predicts an amount; fitted with no penalty. */
  class LinearRegressionModel(weights: Vector, intercept: Double) extends GeneralizedLinearModel

  /** Loads saved models. */
  object LinearRegressionModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): LinearRegressionModel
  }

  /** Predicts an amount; fitted with an L2 penalty. */
  class RidgeRegressionModel(weights: Vector, intercept: Double) extends GeneralizedLinearModel

  /** Loads saved models. */
  object RidgeRegressionModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): RidgeRegressionModel
  }

  /** Predicts an amount; fitted with an L1 penalty. */
  class LassoModel(weights: Vector, intercept: Double) extends GeneralizedLinearModel

  /** Loads saved models. */
  object LassoModel {
    /** The model in a folder. */
    def load(sc: SparkContext, path: String): LassoModel
  }
}

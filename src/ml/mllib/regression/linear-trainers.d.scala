package org.apache.spark.mllib.regression {
  import org.apache.spark.mllib.optimization.GradientDescent
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.rdd.RDD

  /** Fits a linear model. */
  sealed abstract class GeneralizedLinearAlgorithm[M] extends Serializable {
    /** Sets whether an intercept is fitted; at first none is. */
    def setIntercept(addIntercept: Boolean): this.type
    /** Whether an intercept is fitted. */
    def isAddIntercept: Boolean
    /** Sets whether the labels are checked. */
    def setValidateData(validateData: Boolean): this.type
    /** The number of features in the last fit, or -1. */
    def getNumFeatures: Int
    /** Fits from weights of zero. */
    def run(input: RDD[LabeledPoint]): M
    /** Fits from these weights. */
    def run(input: RDD[LabeledPoint], initialWeights: Vector): M
  }

  /** Least squares, by gradient descent. */
  @note("Spark 3 removed this use of LinearRegressionWithSGD; write org.apache.spark.ml.regression.LinearRegression.") class LinearRegressionWithSGD extends GeneralizedLinearAlgorithm[LinearRegressionModel] {
    /** Its settings. */
    val optimizer: GradientDescent
  }

  /** Trains in one call. */
  object LinearRegressionWithSGD {
    /** A model with no intercept. */
    @note("Spark 3 removed this use of LinearRegressionWithSGD; write org.apache.spark.ml.regression.LinearRegression.") def train(input: RDD[LabeledPoint], numIterations: Int, stepSize: Double = 1.0, miniBatchFraction: Double = 1.0, initialWeights: Vector = null): LinearRegressionModel
  }

  /** Least squares with an L2 penalty, by gradient descent. */
  @note("Spark 3 removed this use of RidgeRegressionWithSGD; write org.apache.spark.ml.regression.LinearRegression with a regParam.") class RidgeRegressionWithSGD extends GeneralizedLinearAlgorithm[RidgeRegressionModel] {
    /** Its settings. */
    val optimizer: GradientDescent
  }

  /** Trains in one call. */
  object RidgeRegressionWithSGD {
    /** A model with no intercept. */
    @note("Spark 3 removed this use of RidgeRegressionWithSGD; write org.apache.spark.ml.regression.LinearRegression with a regParam.") def train(input: RDD[LabeledPoint], numIterations: Int, stepSize: Double = 1.0, regParam: Double = 0.01, miniBatchFraction: Double = 1.0, initialWeights: Vector = null): RidgeRegressionModel
  }

  /** Least squares with an L1 penalty, by gradient descent. */
  @note("Spark 3 removed this use of LassoWithSGD; write org.apache.spark.ml.regression.LinearRegression with an elasticNetParam of 1.") class LassoWithSGD extends GeneralizedLinearAlgorithm[LassoModel] {
    /** Its settings. */
    val optimizer: GradientDescent
  }

  /** Trains in one call. */
  object LassoWithSGD {
    /** A model with no intercept. */
    @note("Spark 3 removed this use of LassoWithSGD; write org.apache.spark.ml.regression.LinearRegression with an elasticNetParam of 1.") def train(input: RDD[LabeledPoint], numIterations: Int, stepSize: Double = 1.0, regParam: Double = 0.01, miniBatchFraction: Double = 1.0, initialWeights: Vector = null): LassoModel
  }
}

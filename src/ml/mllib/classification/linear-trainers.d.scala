package org.apache.spark.mllib.classification {
  import org.apache.spark.mllib.optimization.{GradientDescent, LBFGS}
  import org.apache.spark.mllib.linalg.Vector
  import org.apache.spark.rdd.RDD
  import org.apache.spark.mllib.regression.{GeneralizedLinearAlgorithm, LabeledPoint}

  /** A support vector machine, by gradient descent. */
  class SVMWithSGD extends GeneralizedLinearAlgorithm[SVMModel] {
    /** Its settings. */
    val optimizer: GradientDescent
  }

  /** Trains in one call. */
  object SVMWithSGD {
    /** A model with no intercept. */
    def train(input: RDD[LabeledPoint], numIterations: Int, stepSize: Double = 1.0, regParam: Double = 0.01, miniBatchFraction: Double = 1.0, initialWeights: Vector = null): SVMModel
  }

  /** Logistic regression, by gradient descent. */
  @note("Spark 3 removed this use of LogisticRegressionWithSGD; write LogisticRegressionWithLBFGS.") class LogisticRegressionWithSGD extends GeneralizedLinearAlgorithm[LogisticRegressionModel] {
    /** Its settings. */
    val optimizer: GradientDescent
  }

  /** Trains in one call. */
  object LogisticRegressionWithSGD {
    /** A model with no intercept. */
    @note("Spark 3 removed this use of LogisticRegressionWithSGD; write LogisticRegressionWithLBFGS.") def train(input: RDD[LabeledPoint], numIterations: Int, stepSize: Double = 1.0, miniBatchFraction: Double = 1.0, initialWeights: Vector = null): LogisticRegressionModel
  }

  /** Logistic regression on standardized features, by L-BFGS. */
  class LogisticRegressionWithLBFGS extends GeneralizedLinearAlgorithm[LogisticRegressionModel] {
    /** Its settings. */
    val optimizer: LBFGS
    /** Sets the number of classes; 2 at first. */
    def setNumClasses(numClasses: Int): this.type
  }
}

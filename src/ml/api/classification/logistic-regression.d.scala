package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.{Matrix, Vector}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns class probabilities whose log-odds are linear in the features. */
class LogisticRegression(uid: String) extends ProbabilisticClassifier[Vector, LogisticRegression, LogisticRegressionModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include LogisticRegression
  /** Starts from this model's coefficients, if they have the right shape. */
  def setInitialModel(model: LogisticRegressionModel): this.type
}

/** Loads saved stages. */
object LogisticRegression extends DefaultParamsReadable[LogisticRegression]

/** A fitted logistic regression. */
class LogisticRegressionModel private () extends ProbabilisticClassificationModel[Vector, LogisticRegressionModel] with MLWritable with HasTrainingSummary[LogisticRegressionTrainingSummary] {
  // @include LogisticRegressionModel
  /** A row of coefficients for each class, or the one row of a binomial model. */
  val coefficientMatrix: Matrix
  /** An intercept for each row of `coefficientMatrix`. */
  val interceptVector: Vector
  /** What each feature adds to the log-odds of a binomial model. */
  def coefficients: Vector
  /** The log-odds that a binomial model gives a vector of zeros. */
  def intercept: Double
  /** `summary` with its curves, if there are two classes. */
  def binarySummary: BinaryLogisticRegressionTrainingSummary
  /** How well the model does on a dataset. */
  def evaluate(dataset: Dataset[_]): LogisticRegressionSummary
}

/** Loads saved models. */
object LogisticRegressionModel extends MLReadable[LogisticRegressionModel]

/** How well a logistic regression does on one dataset. */
trait LogisticRegressionSummary extends ClassificationSummary {
  /** The column of each class's probability. */
  @js("scoreCol") val probabilityCol: String
  /** The column of feature vectors. */
  val featuresCol: String
  /** The same summary with its curves, if there are two classes. */
  def asBinary: BinaryLogisticRegressionSummary
}
/** How well a logistic regression does on its training data. */
trait LogisticRegressionTrainingSummary extends LogisticRegressionSummary with TrainingSummary
/** How well a logistic regression of two classes does on one dataset. */
trait BinaryLogisticRegressionSummary extends LogisticRegressionSummary with BinaryClassificationSummary
/** How well a logistic regression of two classes does on its training data. */
trait BinaryLogisticRegressionTrainingSummary extends BinaryLogisticRegressionSummary with LogisticRegressionTrainingSummary

/** What `evaluate` gives for more than two classes. */
class LogisticRegressionSummaryImpl private () extends LogisticRegressionSummary
/** What `summary` gives for more than two classes. */
class LogisticRegressionTrainingSummaryImpl private () extends LogisticRegressionTrainingSummary
/** What `evaluate` gives for two classes. */
class BinaryLogisticRegressionSummaryImpl private () extends BinaryLogisticRegressionSummary
/** What `summary` gives for two classes. */
class BinaryLogisticRegressionTrainingSummaryImpl private () extends BinaryLogisticRegressionTrainingSummary

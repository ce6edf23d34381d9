package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.{Matrix, Vector}
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns two classes from the features and their pairs, with a factorization machine. */
class FMClassifier(uid: String) extends ProbabilisticClassifier[Vector, FMClassifier, FMClassificationModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include FMClassifier
}

/** Loads saved stages. */
object FMClassifier extends DefaultParamsReadable[FMClassifier]

/** A fitted factorization machine for two classes. */
class FMClassificationModel private () extends ProbabilisticClassificationModel[Vector, FMClassificationModel] with MLWritable with HasTrainingSummary[FMClassificationTrainingSummary] {
  // @include FMClassificationModel
  /** The score of a vector of zeros. */
  val intercept: Double
  /** What each feature adds by itself. */
  val linear: Vector
  /** A row for each feature; the product of two rows weighs that pair of features. */
  val factors: Matrix
  /** How well the model does on a dataset. */
  def evaluate(dataset: Dataset[_]): FMClassificationSummary
}

/** Loads saved models. */
object FMClassificationModel extends MLReadable[FMClassificationModel]

/** How well a factorization machine does on one dataset. */
trait FMClassificationSummary extends BinaryClassificationSummary
/** How well a factorization machine does on its training data. */
trait FMClassificationTrainingSummary extends FMClassificationSummary with TrainingSummary
/** What `evaluate` gives. */
class FMClassificationSummaryImpl private () extends FMClassificationSummary
/** What `summary` gives. */
class FMClassificationTrainingSummaryImpl private () extends FMClassificationTrainingSummary

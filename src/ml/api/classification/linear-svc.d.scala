package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns the plane that parts two classes by the widest margin. */
class LinearSVC(uid: String) extends Classifier[Vector, LinearSVC, LinearSVCModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include LinearSVC
}

/** Loads saved stages. */
object LinearSVC extends DefaultParamsReadable[LinearSVC]

/** A fitted support vector machine. */
class LinearSVCModel private () extends ClassificationModel[Vector, LinearSVCModel] with MLWritable with HasTrainingSummary[LinearSVCTrainingSummary] {
  // @include LinearSVCModel
  /** What each feature adds to the margin. */
  val coefficients: Vector
  /** The margin of a vector of zeros. */
  val intercept: Double
  /** How well the model does on a dataset. */
  def evaluate(dataset: Dataset[_]): LinearSVCSummary
}

/** Loads saved models. */
object LinearSVCModel extends MLReadable[LinearSVCModel]

/** How well a support vector machine does on one dataset. */
trait LinearSVCSummary extends BinaryClassificationSummary
/** How well a support vector machine does on its training data. */
trait LinearSVCTrainingSummary extends LinearSVCSummary with TrainingSummary
/** What `evaluate` gives. */
class LinearSVCSummaryImpl private () extends LinearSVCSummary
/** What `summary` gives. */
class LinearSVCTrainingSummaryImpl private () extends LinearSVCTrainingSummary

package org.apache.spark.ml.classification

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, HasTrainingSummary, MLReadable, MLWritable}
import org.apache.spark.sql.Dataset

/** Learns a network of sigmoid layers under a softmax, which predicts a class. */
class MultilayerPerceptronClassifier(uid: String) extends ProbabilisticClassifier[Vector, MultilayerPerceptronClassifier, MultilayerPerceptronClassificationModel] with DefaultParamsWritable {
  /** A learner with a random uid. */
  def this()
  // @include MultilayerPerceptronClassifier
}

/** Loads saved stages. */
object MultilayerPerceptronClassifier extends DefaultParamsReadable[MultilayerPerceptronClassifier]

/** A fitted network. */
class MultilayerPerceptronClassificationModel private () extends ProbabilisticClassificationModel[Vector, MultilayerPerceptronClassificationModel] with MLWritable with HasTrainingSummary[MultilayerPerceptronClassificationTrainingSummary] {
  // @include MultilayerPerceptronClassificationModel
  /** The weights and then the biases of each layer in turn. */
  val weights: Vector
  /** How well the network does on a dataset. */
  def evaluate(dataset: Dataset[_]): MultilayerPerceptronClassificationSummary
}

/** Loads saved models. */
object MultilayerPerceptronClassificationModel extends MLReadable[MultilayerPerceptronClassificationModel]

/** How well a network does on one dataset. */
trait MultilayerPerceptronClassificationSummary extends ClassificationSummary
/** How well a network does on its training data. */
trait MultilayerPerceptronClassificationTrainingSummary extends MultilayerPerceptronClassificationSummary with TrainingSummary
/** What `evaluate` gives. */
class MultilayerPerceptronClassificationSummaryImpl private () extends MultilayerPerceptronClassificationSummary
/** What `summary` gives. */
class MultilayerPerceptronClassificationTrainingSummaryImpl private () extends MultilayerPerceptronClassificationTrainingSummary

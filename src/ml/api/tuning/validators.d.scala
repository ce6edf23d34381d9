package org.apache.spark.ml.tuning

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.evaluation.Evaluator
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{MLReadable, MLWritable}

/** Chooses params by holding out each of several folds in turn. */
class CrossValidator(uid: String) extends Estimator[CrossValidatorModel] with MLWritable {
  /** A search with a random uid. */
  def this()
  // @include CrossValidator
  /** A copy with the same uid, and `extra` on top of its params and those of its stages. */
  override def copy(extra: ParamMap): CrossValidator
}

/** Loads saved stages. */
object CrossValidator extends MLReadable[CrossValidator]

/** Predicts with the best model that the search found. */
class CrossValidatorModel private () extends Model[CrossValidatorModel] with MLWritable {
  // @include CrossValidatorModel
  /** The model of the best params, fitted on all the rows. */
  val bestModel: Model[_]
  /** The score of each map of params, averaged over the folds. */
  val avgMetrics: Array[Double]
  /** For each fold, the model of each map of params. */
  def subModels: Array[Array[Model[_]]]
  /** Whether every model tried was kept. */
  def hasSubModels: Boolean
}

/** Loads saved models. */
object CrossValidatorModel extends MLReadable[CrossValidatorModel]

/** Chooses params by holding out one share of the rows. */
class TrainValidationSplit(uid: String) extends Estimator[TrainValidationSplitModel] with MLWritable {
  /** A search with a random uid. */
  def this()
  // @include TrainValidationSplit
  /** A copy with the same uid, and `extra` on top of its params and those of its stages. */
  override def copy(extra: ParamMap): TrainValidationSplit
}

/** Loads saved stages. */
object TrainValidationSplit extends MLReadable[TrainValidationSplit]

/** Predicts with the best model that the search found. */
class TrainValidationSplitModel private () extends Model[TrainValidationSplitModel] with MLWritable {
  // @include TrainValidationSplitModel
  /** The model of the best params, fitted on all the rows. */
  val bestModel: Model[_]
  /** The score of each map of params. */
  val validationMetrics: Array[Double]
  /** The model of each map of params. */
  def subModels: Array[Model[_]]
  /** Whether every model tried was kept. */
  def hasSubModels: Boolean
}

/** Loads saved models. */
object TrainValidationSplitModel extends MLReadable[TrainValidationSplitModel]

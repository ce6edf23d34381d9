package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Chooses categorical features by a chi-square test against the label. */
class ChiSqSelector(uid: String) extends Estimator[ChiSqSelectorModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include ChiSqSelector
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): ChiSqSelector
}

/** Loads saved stages. */
object ChiSqSelector extends DefaultParamsReadable[ChiSqSelector]

/** Keeps the chosen features. */
class ChiSqSelectorModel private () extends Model[ChiSqSelectorModel] with MLWritable {
  // @include ChiSqSelectorModel
  /** The indices of the features that stay. */
  val selectedFeatures: Array[Int]
}

/** Loads saved models. */
object ChiSqSelectorModel extends MLReadable[ChiSqSelectorModel]

/** Chooses features by testing each against the label. */
class UnivariateFeatureSelector(uid: String) extends Estimator[UnivariateFeatureSelectorModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include UnivariateFeatureSelector
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): UnivariateFeatureSelector
}

/** Loads saved stages. */
object UnivariateFeatureSelector extends DefaultParamsReadable[UnivariateFeatureSelector]

/** Keeps the chosen features. */
class UnivariateFeatureSelectorModel private () extends Model[UnivariateFeatureSelectorModel] with MLWritable {
  // @include UnivariateFeatureSelectorModel
  /** The indices of the features that stay. */
  val selectedFeatures: Array[Int]
}

/** Loads saved models. */
object UnivariateFeatureSelectorModel extends MLReadable[UnivariateFeatureSelectorModel]

/** Chooses the features that vary enough. */
class VarianceThresholdSelector(uid: String) extends Estimator[VarianceThresholdSelectorModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include VarianceThresholdSelector
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): VarianceThresholdSelector
}

/** Loads saved stages. */
object VarianceThresholdSelector extends DefaultParamsReadable[VarianceThresholdSelector]

/** Keeps the chosen features. */
class VarianceThresholdSelectorModel private () extends Model[VarianceThresholdSelectorModel] with MLWritable {
  // @include VarianceThresholdSelectorModel
  /** The indices of the features that stay. */
  val selectedFeatures: Array[Int]
}

/** Loads saved models. */
object VarianceThresholdSelectorModel extends MLReadable[VarianceThresholdSelectorModel]

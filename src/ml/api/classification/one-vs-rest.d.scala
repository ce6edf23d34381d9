package org.apache.spark.ml.classification

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{MLReadable, MLWritable}

/** Learns many classes with a classifier of two, by fitting one model for each class against the rest. */
class OneVsRest(uid: String) extends Estimator[OneVsRestModel] with MLWritable {
  /** A learner with a random uid. */
  def this()
  // @include OneVsRest
  /** A copy with the same uid, and `extra` on top of its params and its classifier's. */
  override def copy(extra: ParamMap): OneVsRest
}

/** Loads saved stages. */
object OneVsRest extends MLReadable[OneVsRest]

/** Predicts the class whose model gives the highest score. */
class OneVsRestModel private () extends Model[OneVsRestModel] with MLWritable {
  // @include OneVsRestModel
  /** The model of each class. */
  val models: Array[ClassificationModel[_, _]]
  /** The number of classes. */
  val numClasses: Int
  /** The size of the vectors that it takes. */
  val numFeatures: Int
}

/** Loads saved models. */
object OneVsRestModel extends MLReadable[OneVsRestModel]

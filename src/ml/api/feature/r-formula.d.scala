package org.apache.spark.ml.feature

import org.apache.spark.ml.{Estimator, Model}
import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{DefaultParamsReadable, DefaultParamsWritable, MLReadable, MLWritable}

/** Learns how to make features and a label as an R formula describes them. */
class RFormula(uid: String) extends Estimator[RFormulaModel] with DefaultParamsWritable {
  /** A stage with a random uid. */
  def this()
  // @include RFormula
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): RFormula
}

/** Loads saved stages. */
object RFormula extends DefaultParamsReadable[RFormula]

/** Adds the features and the label of a formula. */
class RFormulaModel private () extends Model[RFormulaModel] with MLWritable {
  // @include RFormulaModel
}

/** Loads saved models. */
object RFormulaModel extends MLReadable[RFormulaModel]

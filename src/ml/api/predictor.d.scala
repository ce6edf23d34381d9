package org.apache.spark.ml {
  import org.apache.spark.ml.param.ParamMap

  /** Learns to predict a label from a vector of features. */
  abstract class Predictor[FeaturesType, Learner <: Predictor[FeaturesType, Learner, M], M <: PredictionModel[FeaturesType, M]] extends Estimator[M] {
    // @include Predictor
    /** A copy with the same uid, and `extra` on top of its params. */
    override def copy(extra: ParamMap): Learner
  }

  /** Predicts a label from a vector of features. */
  abstract class PredictionModel[FeaturesType, M <: PredictionModel[FeaturesType, M]] extends Model[M] {
    // @include PredictionModel
    /** The size of the vectors that it learnt from. */
    val numFeatures: Int
    /** The prediction for one vector. */
    def predict(features: FeaturesType): Double
  }
}

package org.apache.spark.ml.regression {
  import org.apache.spark.ml.{PredictionModel, Predictor}

  /** Learns to predict an amount. */
  abstract class Regressor[FeaturesType, Learner <: Regressor[FeaturesType, Learner, M], M <: RegressionModel[FeaturesType, M]] extends Predictor[FeaturesType, Learner, M]

  /** Predicts an amount. */
  abstract class RegressionModel[FeaturesType, M <: RegressionModel[FeaturesType, M]] extends PredictionModel[FeaturesType, M]
}

package org.apache.spark.ml.param.shared

import org.apache.spark.ml.param.Params

/** A stage with the param `inputCol`. */
trait HasInputCol extends Params {
  // @include HasInputCol
}

/** A stage with the param `inputCols`. */
trait HasInputCols extends Params {
  // @include HasInputCols
}

/** A stage with the param `outputCol`. */
trait HasOutputCol extends Params {
  // @include HasOutputCol
}

/** A stage with the param `outputCols`. */
trait HasOutputCols extends Params {
  // @include HasOutputCols
}

/** A stage with the param `featuresCol`. */
trait HasFeaturesCol extends Params {
  // @include HasFeaturesCol
}

/** A stage with the param `labelCol`. */
trait HasLabelCol extends Params {
  // @include HasLabelCol
}

/** A stage with the param `predictionCol`. */
trait HasPredictionCol extends Params {
  // @include HasPredictionCol
}

/** A stage with the param `rawPredictionCol`. */
trait HasRawPredictionCol extends Params {
  // @include HasRawPredictionCol
}

/** A stage with the param `probabilityCol`. */
trait HasProbabilityCol extends Params {
  // @include HasProbabilityCol
}

/** A stage with the param `weightCol`. */
trait HasWeightCol extends Params {
  // @include HasWeightCol
}

/** A stage with the param `handleInvalid`. */
trait HasHandleInvalid extends Params {
  // @include HasHandleInvalid
}

/** A stage with the param `seed`. */
trait HasSeed extends Params {
  // @include HasSeed
}

/** A stage with the param `maxIter`. */
trait HasMaxIter extends Params {
  // @include HasMaxIter
}

/** A stage with the param `regParam`. */
trait HasRegParam extends Params {
  // @include HasRegParam
}

/** A stage with the param `elasticNetParam`. */
trait HasElasticNetParam extends Params {
  // @include HasElasticNetParam
}

/** A stage with the param `fitIntercept`. */
trait HasFitIntercept extends Params {
  // @include HasFitIntercept
}

/** A stage with the param `standardization`. */
trait HasStandardization extends Params {
  // @include HasStandardization
}

/** A stage with the param `thresholds`. */
trait HasThresholds extends Params {
  // @include HasThresholds
}

/** A stage with the param `aggregationDepth`. */
trait HasAggregationDepth extends Params {
  // @include HasAggregationDepth
}

/** A stage with the param `tol`. */
trait HasTol extends Params {
  // @include HasTol
}

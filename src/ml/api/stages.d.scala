package org.apache.spark.ml

import org.apache.spark.ml.param.{ParamMap, ParamPair, Params}
import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.sql.types.StructType

/** A step of a pipeline: an estimator or a transformer. */
abstract class PipelineStage extends Params {
  /** Checks the input's columns and gives the output's. */
  @abstract def transformSchema(schema: StructType): StructType
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): PipelineStage
}

/** Turns one dataset into another. */
abstract class Transformer extends PipelineStage {
  /** The transformed dataset. */
  @abstract def transform(dataset: Dataset[_]): DataFrame
  /** Transforms with these params on top of its own. */
  @js("$transformWith") def transform(dataset: Dataset[_], paramMap: ParamMap): DataFrame
  /** Transforms with the listed params on top of its own. */
  @js("$transformWithPairs") def transform(dataset: Dataset[_], firstParamPair: ParamPair[_], otherParamPairs: ParamPair[_]*): Dataset[org.apache.spark.sql.Row]
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Transformer
}

/** Learns a model from a dataset. */
abstract class Estimator[M <: Model[M]] extends PipelineStage {
  /** The fitted model. */
  @abstract def fit(dataset: Dataset[_]): M
  /** Fits with these params on top of its own. */
  @js("$fitWith") def fit(dataset: Dataset[_], paramMap: ParamMap): M
  /** Fits with the listed params on top of its own. */
  @js("$fitWithPairs") def fit(dataset: Dataset[_], firstParamPair: ParamPair[_], otherParamPairs: ParamPair[_]*): M
  /** Fits one model for each map of params. */
  @js("$fitEach") def fit(dataset: Dataset[_], paramMaps: Seq[ParamMap]): Seq[M]
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): Estimator[M]
}

/** A transformer that an estimator has fitted. */
abstract class Model[M <: Model[M]] extends Transformer {
  /** The estimator that fitted it, or null. */
  var parent: Estimator[M]
  /** Names the estimator that fitted it. */
  def setParent(parent: Estimator[M]): M
  /** Whether it knows its estimator. */
  def hasParent: Boolean
  /** A copy with the same uid, and `extra` on top of its params. */
  override def copy(extra: ParamMap): M
}

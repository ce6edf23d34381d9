package org.apache.spark.ml

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.util.{MLReadable, MLWritable}

/** Fits its stages in turn, each on the output of those before it. */
class Pipeline(uid: String) extends Estimator[PipelineModel] with MLWritable {
  /** A pipeline with a random uid. */
  def this()
  // @include Pipeline
  /** Sets the stages, in the order in which they run. */
  def setStages(value: Array[_ <: PipelineStage]): this.type
  /** A copy of the pipeline and its stages, with `extra` on top of their params. */
  override def copy(extra: ParamMap): Pipeline
}

/** Loads pipelines. */
object Pipeline extends MLReadable[Pipeline]

/** A fitted pipeline. */
class PipelineModel private () extends Model[PipelineModel] with MLWritable {
  /** The transformers and fitted models, in order. */
  val stages: Array[Transformer]
}

/** Loads fitted pipelines. */
object PipelineModel extends MLReadable[PipelineModel]

package org.apache.spark.ml

import org.apache.spark.ml.param.ParamMap
import org.apache.spark.ml.param.shared.{HasInputCol, HasOutputCol}
import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.sql.types.{DataType, StructType}
import scala.reflect.api.TypeTag

/** Adds a column that is a function of one other. */
abstract class UnaryTransformer[IN: TypeTag, OUT: TypeTag, T <: UnaryTransformer[IN, OUT, T]]() extends Transformer with HasInputCol with HasOutputCol {
  /** Names the column to read. */
  def setInputCol(value: String): T
  /** Names the column to add. */
  def setOutputCol(value: String): T
  /** The function. */
  @abstract protected def createTransformFunc: IN => OUT
  /** The type of the added column. */
  @abstract protected def outputDataType: DataType
  /** Throws if the input column has the wrong type; accepts any unless overridden. */
  protected def validateInputType(inputType: DataType): Unit
  override def transformSchema(schema: StructType): StructType
  override def transform(dataset: Dataset[_]): DataFrame
  override def copy(extra: ParamMap): T
}

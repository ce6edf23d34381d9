package org.apache.spark.ml.tuning

import org.apache.spark.ml.param._

/** Builds every combination of some values of some params. */
class ParamGridBuilder() {
  /** Fixes these values in every combination. */
  @js("baseOnMap") def baseOn(paramMap: ParamMap): this.type
  /** Fixes the listed values in every combination. */
  def baseOn(paramPairs: ParamPair[_]*): this.type
  /** Tries each of these values. */
  def addGrid[T](param: Param[T], values: Iterable[T]): this.type
  /** Tries each of these Doubles. */
  @js("addArray") def addGrid(param: DoubleParam, values: Array[Double]): this.type
  /** Tries each of these Ints. */
  @js("addArray") def addGrid(param: IntParam, values: Array[Int]): this.type
  /** Tries each of these Floats. */
  @js("addArray") def addGrid(param: FloatParam, values: Array[Float]): this.type
  /** Tries each of these Longs. */
  @js("addArray") def addGrid(param: LongParam, values: Array[Long]): this.type
  /** Tries true and false. */
  def addGrid(param: BooleanParam): this.type
  /** The combinations. */
  def build(): Array[ParamMap]
}

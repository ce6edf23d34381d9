package org.apache.spark.ml.param

import org.apache.spark.ml.util.Identifiable

/** Something that has params: a stage of a pipeline or an evaluator. */
trait Params extends Identifiable with java.io.Serializable {
  /** All the params, by name. */
  val params: Array[Param[_]]
  /** Whether there is a param of this name. */
  def hasParam(paramName: String): Boolean
  /** The param of this name. */
  def getParam(paramName: String): Param[Any]
  /** Whether the param was given a value. */
  def isSet(param: Param[_]): Boolean
  /** Whether the param has a default. */
  def hasDefault[T](param: Param[T]): Boolean
  /** Whether the param has a value or a default. */
  def isDefined(param: Param[_]): Boolean
  /** The value that the param was given. */
  def get[T](param: Param[T]): Option[T]
  /** The param's default. */
  def getDefault[T](param: Param[T]): Option[T]
  /** The param's value, or else its default. */
  def getOrDefault[T](param: Param[T]): T
  /** The same as `getOrDefault`. */
  protected def $[T](param: Param[T]): T
  /** Gives the param a value. */
  def set[T](param: Param[T], value: T): this.type
  /** Gives the param a default. */
  protected def setDefault[T](param: Param[T], value: T): this.type
  /** Gives these params defaults. */
  @js("setDefaults") protected def setDefault(paramPairs: ParamPair[_]*): this.type
  /** Forgets the value that the param was given. */
  def clear(param: Param[_]): this.type
  /** A line on the param: its meaning, default and value. */
  def explainParam(param: Param[_]): String
  /** A line on each param. */
  def explainParams(): String
  /** The value or default of each param that has one. */
  def extractParamMap(): ParamMap
  /** The value or default of each param that has one, with `extra` on top. */
  def extractParamMap(extra: ParamMap): ParamMap
  /** A copy with the same uid, and `extra` on top of its params. */
  def copy(extra: ParamMap): Params
  /** A copy made by the constructor that takes a uid. */
  protected def defaultCopy[T <: Params](extra: ParamMap): T
  /** Gives `to` the values of the params that both have. */
  protected def copyValues[T <: Params](to: T, extra: ParamMap = ParamMap.empty): T
}

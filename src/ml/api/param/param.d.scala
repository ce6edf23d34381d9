package org.apache.spark.ml.param

import org.apache.spark.ml.util.Identifiable

/** A named setting of one stage, with the values that it accepts. */
class Param[T](parent: String, name: String, doc: String, isValid: T => Boolean) extends java.io.Serializable {
  /** A param of this stage. */
  def this(parent: Identifiable, name: String, doc: String, isValid: T => Boolean)
  /** A param that accepts any value. */
  def this(parent: String, name: String, doc: String)
  /** A param of this stage that accepts any value. */
  def this(parent: Identifiable, name: String, doc: String)
  /** The uid of the stage that owns it. */
  val parent: String
  /** Its name. */
  val name: String
  /** What it means. */
  val doc: String
  /** Whether it accepts a value. */
  val isValid: T => Boolean
  /** Pairs it with a value. */
  def w(value: T): ParamPair[T]
  /** Pairs it with a value. */
  def ->(value: T): ParamPair[T]
}

/** A param that holds an Int. */
class IntParam(parent: String, name: String, doc: String, isValid: Int => Boolean) extends Param[Int] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Int => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds a Long. */
class LongParam(parent: String, name: String, doc: String, isValid: Long => Boolean) extends Param[Long] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Long => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds a Float. */
class FloatParam(parent: String, name: String, doc: String, isValid: Float => Boolean) extends Param[Float] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Float => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds a Double. */
class DoubleParam(parent: String, name: String, doc: String, isValid: Double => Boolean) extends Param[Double] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Double => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds a Boolean. */
class BooleanParam(parent: String, name: String, doc: String, isValid: Boolean => Boolean) extends Param[Boolean] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Boolean => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds an array of strings. */
class StringArrayParam(parent: String, name: String, doc: String, isValid: Array[String] => Boolean) extends Param[Array[String]] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Array[String] => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds an array of Ints. */
class IntArrayParam(parent: String, name: String, doc: String, isValid: Array[Int] => Boolean) extends Param[Array[Int]] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Array[Int] => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param that holds an array of Doubles. */
class DoubleArrayParam(parent: String, name: String, doc: String, isValid: Array[Double] => Boolean) extends Param[Array[Double]] {
  def this(parent: Identifiable, name: String, doc: String, isValid: Array[Double] => Boolean)
  def this(parent: String, name: String, doc: String)
  def this(parent: Identifiable, name: String, doc: String)
}

/** A param with a value that it accepts. */
case class ParamPair[T](param: Param[T], value: T)

/** Values for the params of any stages. */
class ParamMap() extends java.io.Serializable {
  /** Gives a param a value. */
  def put[T](param: Param[T], value: T): this.type
  /** Adds these pairs. */
  @js("putPairs") def put(paramPairs: ParamPair[_]*): this.type
  /** The param's value, if it has one here. */
  def get[T](param: Param[T]): Option[T]
  /** The param's value, or `default`. */
  def getOrElse[T](param: Param[T], default: T): T
  /** The param's value, which must be here. */
  def apply[T](param: Param[T]): T
  /** Whether the param has a value here. */
  def contains(param: Param[_]): Boolean
  /** Takes the param out and gives the value that it had. */
  def remove[T](param: Param[T]): Option[T]
  /** The params that belong to one stage. */
  def filter(parent: Params): ParamMap
  /** A copy. */
  def copy: ParamMap
  /** Both maps in a new one; `other` wins. */
  def ++(other: ParamMap): ParamMap
  /** Adds the other map's pairs to this one. */
  def ++=(other: ParamMap): this.type
  /** The pairs. */
  def toSeq: Seq[ParamPair[_]]
  /** The number of pairs. */
  def size: Int
}

/** Makes maps of params. */
object ParamMap {
  /** A new empty map. */
  def empty: ParamMap
  /** A map of these pairs. */
  def apply(paramPairs: ParamPair[_]*): ParamMap
}

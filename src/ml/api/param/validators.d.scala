package org.apache.spark.ml.param

/** Makes the checks that a `Param` takes. */
object ParamValidators {
  /** Accepts numbers above the bound. */
  def gt[T](lowerBound: Double): T => Boolean
  /** Accepts the bound and numbers above it. */
  def gtEq[T](lowerBound: Double): T => Boolean
  /** Accepts numbers below the bound. */
  def lt[T](upperBound: Double): T => Boolean
  /** Accepts the bound and numbers below it. */
  def ltEq[T](upperBound: Double): T => Boolean
  /** Accepts the bounds and numbers between them. */
  def inRange[T](lowerBound: Double, upperBound: Double): T => Boolean
  /** Accepts numbers between the bounds, and each bound that is inclusive. */
  def inRange[T](lowerBound: Double, upperBound: Double, lowerInclusive: Boolean, upperInclusive: Boolean): T => Boolean
  /** Accepts these values. */
  def inArray[T](allowed: Array[T]): T => Boolean
  /** Accepts arrays that are longer than the bound. */
  def arrayLengthGt[T](lowerBound: Double): Array[T] => Boolean
}

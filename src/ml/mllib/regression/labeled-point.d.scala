package org.apache.spark.mllib.regression

import org.apache.spark.mllib.linalg.Vector

/** A label with its features. */
case class LabeledPoint(label: Double, features: Vector) {
  /** The label. */
  def getLabel: Double
  /** The features. */
  def getFeatures: Vector
}

/** Makes labelled points. */
object LabeledPoint {
  /** Reads what `toString` writes, or a label, a comma, and features with spaces between them. */
  def parse(s: String): LabeledPoint
}

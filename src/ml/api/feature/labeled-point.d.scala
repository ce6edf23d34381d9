package org.apache.spark.ml.feature

import org.apache.spark.ml.linalg.Vector

/** A label with its features. */
case class LabeledPoint(label: Double, features: Vector) {
  /** The label. */
  def getLabel: Double
  /** The features. */
  def getFeatures: Vector
}

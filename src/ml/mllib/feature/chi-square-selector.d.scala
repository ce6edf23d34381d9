package org.apache.spark.mllib.feature

import org.apache.spark.SparkContext
import org.apache.spark.mllib.regression.LabeledPoint
import org.apache.spark.rdd.RDD

/** Chooses the categorical features that depend most on the label, by chi-square tests. */
class ChiSqSelector(numTopFeatures: Int = 50) extends Serializable {
  /** How many of the best features to keep. */
  var numTopFeatures: Int
  /** What share of the features to keep. */
  var percentile: Double
  /** The p-value below which a feature stays. */
  var fpr: Double
  /** The expected share of kept features that may be false finds. */
  var fdr: Double
  /** The chance allowed that any kept feature is a false find. */
  var fwe: Double
  /** The name of the one among those five that chooses. */
  var selectorType: String
  /** Sets how many of the best features to keep. */
  def setNumTopFeatures(value: Int): this.type
  /** Sets what share of the features to keep; 0.1 at first. */
  def setPercentile(value: Double): this.type
  /** Sets the p-value below which a feature stays; 0.05 at first. */
  def setFpr(value: Double): this.type
  /** Sets the expected share of false finds; 0.05 at first. */
  def setFdr(value: Double): this.type
  /** Sets the chance of any false find; 0.05 at first. */
  def setFwe(value: Double): this.type
  /** Sets the rule: numTopFeatures, percentile, fpr, fdr or fwe. */
  def setSelectorType(value: String): this.type
  /** The choice for these points. */
  def fit(data: RDD[LabeledPoint]): ChiSqSelectorModel
}

/** Keeps some features of each vector. */
class ChiSqSelectorModel(val selectedFeatures: Array[Int]) extends VectorTransformer {
  /** Writes the model into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object ChiSqSelectorModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): ChiSqSelectorModel
}

package org.apache.spark.mllib.evaluation

import org.apache.spark.rdd.RDD

/** Scores pairs of predicted labels and true labels, each without repeats. */
class MultilabelMetrics(predictionAndLabels: RDD[(Array[Double], Array[Double])]) {
  /** The labels that were predicted rightly at least once, in ascending order. */
  val labels: Array[Double]
  /** The share of the documents whose labels are exactly right. */
  val subsetAccuracy: Double
  /** The mean share of a document's labels, predicted or true, that are both. */
  val accuracy: Double
  /** The share of wrong decisions, over all documents and labels. */
  val hammingLoss: Double
  /** The mean precision of a document. */
  def precision: Double
  /** The mean recall of a document. */
  def recall: Double
  /** The mean F-measure of a document. */
  def f1Measure: Double
  /** The precision of a label. */
  @js("precisionOf") def precision(label: Double): Double
  /** The recall of a label. */
  @js("recallOf") def recall(label: Double): Double
  /** The F-measure of a label. */
  @js("f1MeasureOf") def f1Measure(label: Double): Double
  /** The precision of all predictions together. */
  val microPrecision: Double
  /** The recall of all predictions together. */
  val microRecall: Double
  /** The F-measure of all predictions together. */
  val microF1Measure: Double
}

/** Scores tuples of ranked items, relevant items, and perhaps the grades of those, from the best down. */
class RankingMetrics[T](predictionAndLabels: RDD[_ <: Product]) extends Serializable {
  /** The mean share of the first `k` that is relevant. */
  def precisionAt(k: Int): Double
  /** The mean share of what is relevant that is in the first `k`. */
  def recallAt(k: Int): Double
  /** The mean of the precision at each relevant item. */
  val meanAveragePrecision: Double
  /** The same, within the first `k`. */
  def meanAveragePrecisionAt(k: Int): Double
  /** The mean discounted gain of the first `k`, as a share of the best possible. */
  def ndcgAt(k: Int): Double
}

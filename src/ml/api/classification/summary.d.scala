package org.apache.spark.ml.classification

import org.apache.spark.sql.DataFrame

/** How well a classifier does on one dataset. */
trait ClassificationSummary extends java.io.Serializable {
  /** The dataset with the model's columns. */
  val predictions: DataFrame
  /** The column of predictions. */
  val predictionCol: String
  /** The column of true labels. */
  val labelCol: String
  /** The column of row weights. */
  val weightCol: String
  /** The true labels that occur, in the order of the scores by label. */
  def labels: Array[Double]
  /** The share of rows that are predicted rightly. */
  def accuracy: Double
  /** The precision for each label. */
  def precisionByLabel: Array[Double]
  /** The recall for each label. */
  def recallByLabel: Array[Double]
  /** The same as `recallByLabel`. */
  @js("recallByLabel") def truePositiveRateByLabel: Array[Double]
  /** The false positive rate for each label. */
  def falsePositiveRateByLabel: Array[Double]
  /** The F1 score for each label. */
  def fMeasureByLabel: Array[Double]
  /** The F-measure for each label. */
  def fMeasureByLabel(beta: Double): Array[Double]
  /** The mean precision, weighted by the labels' shares. */
  def weightedPrecision: Double
  /** The mean recall, weighted by the labels' shares. */
  def weightedRecall: Double
  /** The same as `weightedRecall`. */
  @js("weightedRecall") def weightedTruePositiveRate: Double
  /** The mean false positive rate, weighted by the labels' shares. */
  def weightedFalsePositiveRate: Double
  /** The mean F1 score, weighted by the labels' shares. */
  def weightedFMeasure: Double
  /** The mean F-measure, weighted by the labels' shares. */
  def weightedFMeasure(beta: Double): Double
}

/** How a fit went. */
trait TrainingSummary {
  /** The objective at the start and after each iteration. */
  val objectiveHistory: Array[Double]
  /** The number of iterations. */
  def totalIterations: Int
}

/** How well a classifier of two classes does on one dataset, at every threshold. */
trait BinaryClassificationSummary extends ClassificationSummary {
  /** The column of each class's score. */
  val scoreCol: String
  /** The area under `roc`. */
  def areaUnderROC: Double
  /** The true positive rate against the false positive rate. */
  def roc: DataFrame
  /** Precision against recall. */
  def pr: DataFrame
  /** The F1 score at each threshold. */
  def fMeasureByThreshold: DataFrame
  /** The precision at each threshold. */
  def precisionByThreshold: DataFrame
  /** The recall at each threshold. */
  def recallByThreshold: DataFrame
}

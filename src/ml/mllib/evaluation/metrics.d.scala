package org.apache.spark.mllib.evaluation

import org.apache.spark.mllib.linalg.Matrix
import org.apache.spark.rdd.RDD

/** Scores tuples of predicted class, true class, and perhaps weight and probabilities. */
class MulticlassMetrics(predictionAndLabels: RDD[_ <: Product]) {
  /** The weight of each true class, by row, that was given each prediction, by column. */
  def confusionMatrix: Matrix
  /** The true classes, in ascending order. */
  val labels: Array[Double]
  /** The share of right predictions. */
  val accuracy: Double
  /** The share of wrong predictions. */
  val hammingLoss: Double
  /** The share of the predictions of a class that are right. */
  def precision(label: Double): Double
  /** The share of a class that is found. */
  def recall(label: Double): Double
  /** The share of a class that is found. */
  @js("recall") def truePositiveRate(label: Double): Double
  /** The share of the other classes that is taken for this one. */
  def falsePositiveRate(label: Double): Double
  /** The harmonic mean of a class's precision and recall. */
  def fMeasure(label: Double): Double
  /** The same, with recall counting `beta` times as much. */
  def fMeasure(label: Double, beta: Double): Double
  /** The accuracy. */
  @js("overall") @note("Spark 3 removed MulticlassMetrics.precision without a label; write accuracy.") def precision: Double
  /** The accuracy. */
  @js("overall") @note("Spark 3 removed MulticlassMetrics.recall without a label; write accuracy.") def recall: Double
  /** The accuracy. */
  @js("overall") @note("Spark 3 removed MulticlassMetrics.fMeasure without a label; write accuracy.") def fMeasure: Double
  /** The mean precision, by the weight of each class. */
  def weightedPrecision: Double
  /** The mean recall, by the weight of each class. */
  def weightedRecall: Double
  /** The mean recall, by the weight of each class. */
  @js("weightedRecall") def weightedTruePositiveRate: Double
  /** The mean false positive rate, by the weight of each class. */
  def weightedFalsePositiveRate: Double
  /** The mean F-measure, by the weight of each class. */
  def weightedFMeasure: Double
  /** The same, with recall counting `beta` times as much. */
  def weightedFMeasure(beta: Double): Double
  /** The mean negated logarithm of the probability of the true class. */
  def logLoss(eps: Double = 1e-15): Double
}

/** Scores tuples of score, true class, and perhaps weight, at about `numBins` thresholds, or at all if that is 0. */
class BinaryClassificationMetrics(scoreAndLabels: RDD[_ <: Product], numBins: Int = 1000) {
  /** The tuples that it was given. */
  val scoreAndLabels: RDD[_ <: Product]
  /** Each score with its true class and weight. */
  val scoreLabelsWeight: RDD[(Double, (Double, Double))]
  /** About how many thresholds are kept. Unless given, it is 0 for pairs and 1000 for tuples with weights. */
  val numBins: Int
  /** Frees what Spark would have cached. */
  def unpersist(): Unit
  /** The thresholds, from the highest down. */
  def thresholds(): RDD[Double]
  /** Pairs of false and true positive rate. */
  def roc(): RDD[(Double, Double)]
  /** Pairs of recall and precision. */
  def pr(): RDD[(Double, Double)]
  /** The area under `roc`. */
  def areaUnderROC(): Double
  /** The area under `pr`. */
  def areaUnderPR(): Double
  /** Pairs of threshold and precision. */
  def precisionByThreshold(): RDD[(Double, Double)]
  /** Pairs of threshold and recall. */
  def recallByThreshold(): RDD[(Double, Double)]
  /** Pairs of threshold and F-measure. */
  def fMeasureByThreshold(): RDD[(Double, Double)]
  /** The same, with recall counting `beta` times as much. */
  def fMeasureByThreshold(beta: Double): RDD[(Double, Double)]
}

/** Scores tuples of predicted amount, true amount, and perhaps weight. */
class RegressionMetrics(predictionAndObservations: RDD[_ <: Product], throughOrigin: Boolean = false) {
  /** The mean squared distance of the predictions from the mean of the true amounts. */
  def explainedVariance: Double
  /** The mean size of an error. */
  def meanAbsoluteError: Double
  /** The mean square of an error. */
  def meanSquaredError: Double
  /** The root of the mean square of an error. */
  def rootMeanSquaredError: Double
  /** The share of the variation that the predictions account for. */
  def r2: Double
}

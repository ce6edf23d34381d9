package org.apache.spark.ml.classification

/** How well a forest does on one dataset. */
trait RandomForestClassificationSummary extends ClassificationSummary {
  /** The same summary with its curves, if there are two classes. */
  def asBinary: BinaryRandomForestClassificationSummary
}
/** How well a forest does on its training data. */
trait RandomForestClassificationTrainingSummary extends RandomForestClassificationSummary with TrainingSummary
/** How well a forest of two classes does on one dataset. */
trait BinaryRandomForestClassificationSummary extends RandomForestClassificationSummary with BinaryClassificationSummary
/** How well a forest of two classes does on its training data. */
trait BinaryRandomForestClassificationTrainingSummary extends BinaryRandomForestClassificationSummary with RandomForestClassificationTrainingSummary

/** What `evaluate` gives for more than two classes. */
class RandomForestClassificationSummaryImpl private () extends RandomForestClassificationSummary
/** What `summary` gives for more than two classes. */
class RandomForestClassificationTrainingSummaryImpl private () extends RandomForestClassificationTrainingSummary
/** What `evaluate` gives for two classes. */
class BinaryRandomForestClassificationSummaryImpl private () extends BinaryRandomForestClassificationSummary
/** What `summary` gives for two classes. */
class BinaryRandomForestClassificationTrainingSummaryImpl private () extends BinaryRandomForestClassificationTrainingSummary

package org.apache.spark.ml.classification {
  import org.apache.spark.repl.SummaryPlot

  /** Curves, which Spark does not draw. */
  @extension("summaryPlot") trait ClassificationSummary {
    /** Draws this summary's curves (Kindling only). */
    def plot: SummaryPlot
  }
}

package org.apache.spark.ml.regression {
  import org.apache.spark.repl.SummaryPlot

  /** Curves, which Spark does not draw. */
  @extension("summaryPlot") class LinearRegressionTrainingSummary {
    /** Draws this summary's loss curve (Kindling only). */
    def plot: SummaryPlot
  }
}

package org.apache.spark.repl {
  /** The curves of a model's summary (Kindling only). */
  class SummaryPlot private () {
    /** The true against the false positive rate, for two classes. */
    def roc: Chart
    /** Precision against recall, for two classes. */
    def pr: Chart
    /** The objective at each iteration of training. */
    def loss: Chart
  }
}

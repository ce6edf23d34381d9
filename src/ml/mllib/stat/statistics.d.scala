package org.apache.spark.mllib.stat {
  import org.apache.spark.mllib.linalg.{Matrix, Vector}
  import org.apache.spark.mllib.regression.LabeledPoint
  import org.apache.spark.mllib.stat.test.{ChiSqTestResult, KolmogorovSmirnovTestResult}
  import org.apache.spark.rdd.RDD

  /** Statistics of each entry of some vectors. */
  trait MultivariateStatisticalSummary {
    /** The number of vectors. */
    def count: Long
    /** Their total weight. */
    def weightSum: Double
    /** The means. */
    def mean: Vector
    /** The sample variances. */
    def variance: Vector
    /** How many values are not zero. */
    def numNonzeros: Vector
    /** The greatest values. */
    def max: Vector
    /** The least values. */
    def min: Vector
    /** The sums of the values' sizes. */
    def normL1: Vector
    /** The roots of the sums of the values' squares. */
    def normL2: Vector
  }

  /** A summary that takes vectors one at a time. */
  class MultivariateOnlineSummarizer extends MultivariateStatisticalSummary with Serializable {
    /** Takes in a vector. */
    def add(sample: Vector): this.type
    /** Takes in another summary. */
    def merge(other: MultivariateOnlineSummarizer): this.type
  }

  /** Summaries, correlations and tests. */
  object Statistics {
    /** Statistics of each entry. */
    def colStats(X: RDD[Vector]): MultivariateStatisticalSummary
    /** Pearson's correlation of each pair of entries. */
    def corr(X: RDD[Vector]): Matrix
    /** The correlation of each pair of entries, by pearson or spearman. */
    def corr(X: RDD[Vector], method: String): Matrix
    /** The correlation of two series, by pearson or spearman. */
    @js("corrOfPair") def corr(x: RDD[Double], y: RDD[Double], method: String = "pearson"): Double
    /** Tests whether the counts are all alike. */
    @js("goodnessOfFit") def chiSqTest(observed: Vector): ChiSqTestResult
    /** Tests whether the counts follow the expected shares. */
    @js("goodnessOfFit") def chiSqTest(observed: Vector, expected: Vector): ChiSqTestResult
    /** Tests whether a table's rows and columns are independent. */
    @js("testTable") def chiSqTest(observed: Matrix): ChiSqTestResult
    /** Tests whether each feature is independent of the label. */
    @js("testFeatures") def chiSqTest(data: RDD[LabeledPoint]): Array[ChiSqTestResult]
    /** Tests whether a sample follows a cumulative distribution. */
    def kolmogorovSmirnovTest(data: RDD[Double], cdf: Double => Double): KolmogorovSmirnovTestResult
    /** Tests whether a sample follows "norm", with this mean and deviation. */
    @js("fitToNamed") def kolmogorovSmirnovTest(data: RDD[Double], distName: String, params: Double*): KolmogorovSmirnovTestResult
  }

  /** Estimates a density as the mean of normal curves, one at each value of a sample. */
  class KernelDensity extends Serializable {
    /** Sets the deviation of the curves; 1 at first. */
    def setBandwidth(bandwidth: Double): this.type
    /** Sets the sample. */
    def setSample(sample: RDD[Double]): this.type
    /** The density at each point. */
    def estimate(points: Array[Double]): Array[Double]
  }
}

package org.apache.spark.mllib.stat.test {
  /** The outcome of a test. */
  abstract class TestResult[DF] {
    /** The chance of so extreme a statistic, if the null hypothesis holds. */
    val pValue: Double
    /** The degrees of freedom. */
    val degreesOfFreedom: DF
    /** The statistic. */
    val statistic: Double
    /** The null hypothesis. */
    val nullHypothesis: String
  }

  /** The outcome of a chi-square test. */
  abstract class ChiSqTestResult extends TestResult[Int] {
    /** The name of the statistic. */
    val method: String
  }

  /** The outcome of a Kolmogorov-Smirnov test. */
  abstract class KolmogorovSmirnovTestResult extends TestResult[Int]
}

package org.apache.spark.mllib.linalg.distributed {
  import org.apache.spark.mllib.stat.MultivariateStatisticalSummary

  /** The way from a matrix to its statistics. */
  @extension("rowMatrixStatistics") class RowMatrix {
    /** Statistics of each column. */
    def computeColumnSummaryStatistics(): MultivariateStatisticalSummary
  }
}

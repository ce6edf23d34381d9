package org.apache.spark.mllib.linalg {
  /** A matrix as the product of `U`, a diagonal `s`, and `V` transposed. */
  case class SingularValueDecomposition[UType, VType](U: UType, s: Vector, V: VType)
}

package org.apache.spark.mllib.linalg.distributed {
  import org.apache.spark.mllib.linalg.{Matrix, SingularValueDecomposition, Vector}
  import org.apache.spark.mllib.stat.MultivariateStatisticalSummary
  import org.apache.spark.rdd.RDD

  /** A matrix whose rows are the vectors of an RDD. A size of 0 is counted when needed. */
  class RowMatrix(rows: RDD[Vector], nRows: Long = 0L, nCols: Int = 0) extends Serializable {
    /** The rows. */
    val rows: RDD[Vector]
    /** The number of rows. */
    def numRows(): Long
    /** The number of columns. */
    def numCols(): Long
    /** Statistics of each column. */
    def computeColumnSummaryStatistics(): MultivariateStatisticalSummary
    /** The product of each pair of columns. */
    def computeGramianMatrix(): Matrix
    /** The sample covariance of each pair of columns. */
    def computeCovariance(): Matrix
    /** The `k` axes of greatest variance, as columns. */
    def computePrincipalComponents(k: Int): Matrix
    /** The same, with the share of the variance along each. */
    def computePrincipalComponentsAndExplainedVariance(k: Int): (Matrix, Vector)
    /** Up to `k` singular values that reach `rCond` times the largest, with their vectors. */
    def computeSVD(k: Int, computeU: Boolean = false, rCond: Double = 1e-9): SingularValueDecomposition[RowMatrix, Matrix]
    /** The product with a local matrix. */
    def multiply(B: Matrix): RowMatrix
    @unsupported def columnSimilarities(threshold: Double = 0.0): Nothing
    @unsupported def tallSkinnyQR(computeQ: Boolean = false): Nothing
  }
}

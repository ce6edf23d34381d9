package org.apache.spark.mllib.linalg {
  /** A matrix as the product of `U`, a diagonal `s`, and `V` transposed. */
  case class SingularValueDecomposition[UType, VType](U: UType, s: Vector, V: VType)

  /** A matrix as the product of `Q`, whose columns are orthonormal, and an upper triangular `R`. */
  case class QRDecomposition[QType, RType](Q: QType, R: RType)
}

package org.apache.spark.mllib.linalg.distributed {
  import org.apache.spark.mllib.linalg.{Matrix, QRDecomposition, SingularValueDecomposition, Vector}
  import org.apache.spark.rdd.RDD

  /** A matrix whose entries lie in an RDD. */
  sealed trait DistributedMatrix extends Serializable {
    /** The number of rows. */
    def numRows(): Long
    /** The number of columns. */
    def numCols(): Long
  }

  /** A matrix whose rows are the vectors of an RDD. A size of 0 is counted when needed. */
  class RowMatrix(rows: RDD[Vector], nRows: Long = 0L, nCols: Int = 0) extends DistributedMatrix {
    /** The rows. */
    val rows: RDD[Vector]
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
    /** The cosine of each pair of columns, above the diagonal. */
    def columnSimilarities(): CoordinateMatrix
    /** The same from a sample of the entries, which is reliable for cosines above the threshold. */
    def columnSimilarities(threshold: Double): CoordinateMatrix
    /** The QR decomposition. `Q` is null unless it is asked for and `R` has an inverse. */
    def tallSkinnyQR(computeQ: Boolean = false): QRDecomposition[RowMatrix, Matrix]
  }
}

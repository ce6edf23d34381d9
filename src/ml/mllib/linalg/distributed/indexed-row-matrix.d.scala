package org.apache.spark.mllib.linalg.distributed

import org.apache.spark.mllib.linalg.{Matrix, SingularValueDecomposition, Vector}
import org.apache.spark.rdd.RDD

/** A row with its index. */
case class IndexedRow(index: Long, vector: Vector)

/** A matrix whose rows have indices. A size of 0 is found when needed. */
class IndexedRowMatrix(val rows: RDD[IndexedRow], nRows: Long = 0L, nCols: Int = 0) extends DistributedMatrix {
  /** The cosine of each pair of columns, above the diagonal. */
  def columnSimilarities(): CoordinateMatrix
  /** The product of each pair of columns. */
  def computeGramianMatrix(): Matrix
  /** Up to `k` singular values that reach `rCond` times the largest, with their vectors. */
  def computeSVD(k: Int, computeU: Boolean = false, rCond: Double = 1e-9): SingularValueDecomposition[IndexedRowMatrix, Matrix]
  /** The product with a local matrix. */
  def multiply(B: Matrix): IndexedRowMatrix
  /** The rows without their indices. */
  def toRowMatrix(): RowMatrix
  /** The entries that the vectors store. */
  def toCoordinateMatrix(): CoordinateMatrix
  /** The matrix in blocks of 1024 by 1024. */
  def toBlockMatrix(): BlockMatrix
  /** The matrix in blocks of this size. */
  def toBlockMatrix(rowsPerBlock: Int, colsPerBlock: Int): BlockMatrix
}

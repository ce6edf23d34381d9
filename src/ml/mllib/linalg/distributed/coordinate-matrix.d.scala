package org.apache.spark.mllib.linalg.distributed

import org.apache.spark.rdd.RDD

/** A value with its row and its column. */
case class MatrixEntry(i: Long, j: Long, value: Double)

/** A matrix whose entries are the elements of an RDD. A size of 0 is found when needed. */
class CoordinateMatrix(val entries: RDD[MatrixEntry], nRows: Long = 0L, nCols: Long = 0L) extends DistributedMatrix {
  /** The matrix with rows and columns swapped. */
  def transpose(): CoordinateMatrix
  /** The rows that have entries, as sparse vectors with their indices. */
  def toIndexedRowMatrix(): IndexedRowMatrix
  /** The rows that have entries, as sparse vectors. */
  def toRowMatrix(): RowMatrix
  /** The matrix in sparse blocks of 1024 by 1024. */
  def toBlockMatrix(): BlockMatrix
  /** The matrix in sparse blocks of this size. */
  def toBlockMatrix(rowsPerBlock: Int, colsPerBlock: Int): BlockMatrix
}

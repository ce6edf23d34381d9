package org.apache.spark.mllib.linalg.distributed

import org.apache.spark.mllib.linalg.Matrix
import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel

/** A grid of local matrices, each with its row and column in the grid. A size of 0 is found from the blocks. */
class BlockMatrix(val blocks: RDD[((Int, Int), Matrix)], val rowsPerBlock: Int, val colsPerBlock: Int, nRows: Long = 0L, nCols: Long = 0L) extends DistributedMatrix {
  /** The rows of the grid. */
  val numRowBlocks: Int
  /** The columns of the grid. */
  val numColBlocks: Int
  /** Fails if two blocks share a place, or one has the wrong size. */
  def validate(): Unit
  /** Keeps the blocks once they are computed. */
  def cache(): this.type
  /** Keeps the blocks once they are computed. */
  def persist(storageLevel: StorageLevel): this.type
  /** The entries that are not zero. */
  def toCoordinateMatrix(): CoordinateMatrix
  /** The rows that lie in any block. */
  def toIndexedRowMatrix(): IndexedRowMatrix
  /** The whole as one dense matrix. */
  def toLocalMatrix(): Matrix
  /** The matrix with rows and columns swapped. */
  def transpose: BlockMatrix
  /** The sum with a matrix of the same size and blocks. */
  def add(other: BlockMatrix): BlockMatrix
  /** The difference from a matrix of the same size and blocks. */
  def subtract(other: BlockMatrix): BlockMatrix
  /** The product, in dense blocks. `numMidDimSplits` only tunes a cluster. */
  def multiply(other: BlockMatrix, numMidDimSplits: Int = 1): BlockMatrix
}

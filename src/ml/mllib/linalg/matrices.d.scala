package org.apache.spark.mllib.linalg

/** A table of Doubles, stored whole or by its entries that are not zero. */
trait Matrix extends java.io.Serializable {
  /** The same storage, as spark.ml sees it. */
  def asML: org.apache.spark.ml.linalg.Matrix
  /** The number of rows. */
  def numRows: Int
  /** The number of columns. */
  def numCols: Int
  /** Whether the values are stored row after row. */
  val isTransposed: Boolean
  /** The entry in row `i` and column `j`. */
  def apply(i: Int, j: Int): Double
  /** All the entries, column after column. */
  def toArray: Array[Double]
  /** The columns. */
  def colIter: Iterator[Vector]
  /** The rows. */
  def rowIter: Iterator[Vector]
  /** A copy that shares no values. */
  def copy: Matrix
  /** Rows and columns swapped, over the same storage. */
  def transpose: Matrix
  /** The product with a matrix. */
  def multiply(y: DenseMatrix): DenseMatrix
  /** The product with a vector. */
  @js("multiplyVector") def multiply(y: Vector): DenseVector
  /** As many entries as fit a terminal. */
  override def toString: String
  /** As many entries as fit these bounds. */
  def toString(maxLines: Int, maxLineWidth: Int): String
  /** Calls a function with the row, column and value of each stored entry. */
  def foreachActive(f: (Int, Int, Double) => Unit): Unit
  /** The number of entries that are not zero. */
  def numNonzeros: Int
  /** The number of stored entries. */
  def numActives: Int
}

/** A matrix that stores every entry. */
class DenseMatrix(numRows: Int, numCols: Int, values: Array[Double], isTransposed: Boolean) extends Matrix {
  /** The same storage, as spark.ml sees it. */
  override def asML: org.apache.spark.ml.linalg.DenseMatrix
  /** From values given column after column. */
  def this(numRows: Int, numCols: Int, values: Array[Double])
  /** The entries, in the order of storage. */
  val values: Array[Double]
  /** A copy that shares no values. */
  override def copy: DenseMatrix
  /** Rows and columns swapped, over the same storage. */
  override def transpose: DenseMatrix
  /** The same entries, with no zero stored. */
  def toSparse: SparseMatrix
}

/** Makes dense matrices. */
object DenseMatrix {
  /** The same storage, as mllib sees it. */
  def fromML(m: org.apache.spark.ml.linalg.DenseMatrix): DenseMatrix
  /** A matrix of zeros. */
  def zeros(numRows: Int, numCols: Int): DenseMatrix
  /** A matrix of ones. */
  def ones(numRows: Int, numCols: Int): DenseMatrix
  /** The dense identity matrix. */
  def eye(n: Int): DenseMatrix
  /** A dense square matrix with this diagonal. */
  def diag(vector: Vector): DenseMatrix
  /** A matrix of uniform draws from [0, 1). */
  def rand(numRows: Int, numCols: Int, rng: java.util.Random): DenseMatrix
  /** A matrix of standard normal draws. */
  def randn(numRows: Int, numCols: Int, rng: java.util.Random): DenseMatrix
}

/** A matrix that stores some entries; the others are zero. */
class SparseMatrix(numRows: Int, numCols: Int, colPtrs: Array[Int], rowIndices: Array[Int], values: Array[Double], isTransposed: Boolean) extends Matrix {
  /** The same storage, as spark.ml sees it. */
  override def asML: org.apache.spark.ml.linalg.SparseMatrix
  /** From entries given column after column. */
  def this(numRows: Int, numCols: Int, colPtrs: Array[Int], rowIndices: Array[Int], values: Array[Double])
  /** Where each column's entries start, and where the last one's end. */
  val colPtrs: Array[Int]
  /** The row of each stored entry. */
  val rowIndices: Array[Int]
  /** The stored entries. */
  val values: Array[Double]
  /** A copy that shares no values. */
  override def copy: SparseMatrix
  /** Rows and columns swapped, over the same storage. */
  override def transpose: SparseMatrix
  /** The same entries, all stored. */
  def toDense: DenseMatrix
}

/** Makes sparse matrices. */
object SparseMatrix {
  /** The same storage, as mllib sees it. */
  def fromML(m: org.apache.spark.ml.linalg.SparseMatrix): SparseMatrix
  /** A matrix from triples of row, column and value; those at one place are summed. */
  def fromCOO(numRows: Int, numCols: Int, entries: Iterable[(Int, Int, Double)]): SparseMatrix
  /** A sparse square matrix with this diagonal. */
  def spdiag(vector: Vector): SparseMatrix
  /** The sparse identity matrix. */
  def speye(n: Int): SparseMatrix
  /** A matrix in which a share of the entries are uniform draws from [0, 1). */
  def sprand(numRows: Int, numCols: Int, density: Double, rng: java.util.Random): SparseMatrix
  /** A matrix in which a share of the entries are standard normal draws. */
  def sprandn(numRows: Int, numCols: Int, density: Double, rng: java.util.Random): SparseMatrix
}

/** Makes and joins matrices. */
object Matrices {
  /** The same storage, as mllib sees it. */
  def fromML(m: org.apache.spark.ml.linalg.Matrix): Matrix
  /** A matrix of these values, column after column. */
  def dense(numRows: Int, numCols: Int, values: Array[Double]): Matrix
  /** A matrix of these entries, in compressed columns. */
  def sparse(numRows: Int, numCols: Int, colPtrs: Array[Int], rowIndices: Array[Int], values: Array[Double]): Matrix
  /** A matrix of zeros. */
  def zeros(numRows: Int, numCols: Int): Matrix
  /** A matrix of ones. */
  def ones(numRows: Int, numCols: Int): Matrix
  /** The dense identity matrix. */
  def eye(n: Int): Matrix
  /** A dense square matrix with this diagonal. */
  def diag(vector: Vector): Matrix
  /** A matrix of uniform draws from [0, 1). */
  def rand(numRows: Int, numCols: Int, rng: java.util.Random): Matrix
  /** A matrix of standard normal draws. */
  def randn(numRows: Int, numCols: Int, rng: java.util.Random): Matrix
  /** The sparse identity matrix. */
  def speye(n: Int): Matrix
  /** A matrix in which a share of the entries are uniform draws from [0, 1). */
  def sprand(numRows: Int, numCols: Int, density: Double, rng: java.util.Random): Matrix
  /** A matrix in which a share of the entries are standard normal draws. */
  def sprandn(numRows: Int, numCols: Int, density: Double, rng: java.util.Random): Matrix
  /** The matrices side by side. */
  def horzcat(matrices: Array[Matrix]): Matrix
  /** The matrices one below another. */
  def vertcat(matrices: Array[Matrix]): Matrix
}

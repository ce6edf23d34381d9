package org.apache.spark.ml.linalg

/** A table of Doubles, stored whole or by its entries that are not zero. */
trait Matrix extends java.io.Serializable {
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
  /** The same entries, with no zero stored. */
  def toSparse: SparseMatrix
  /** The same entries, with no zero stored, column after column. */
  def toSparseColMajor: SparseMatrix
  /** The same entries, with no zero stored, row after row. */
  def toSparseRowMajor: SparseMatrix
  /** The same entries, all stored. */
  def toDense: DenseMatrix
  /** The same entries, all stored, column after column. */
  def toDenseColMajor: DenseMatrix
  /** The same entries, all stored, row after row. */
  def toDenseRowMajor: DenseMatrix
  /** The same entries, in whichever form is smallest. */
  def compressed: Matrix
  /** The same entries, in whichever form is smallest, column after column. */
  def compressedColMajor: Matrix
  /** The same entries, in whichever form is smallest, row after row. */
  def compressedRowMajor: Matrix
}

/** A matrix that stores every entry. */
class DenseMatrix(numRows: Int, numCols: Int, values: Array[Double], isTransposed: Boolean) extends Matrix {
  /** From values given column after column. */
  def this(numRows: Int, numCols: Int, values: Array[Double])
  /** The entries, in the order of storage. */
  val values: Array[Double]
  /** A copy that shares no values. */
  override def copy: DenseMatrix
  /** Rows and columns swapped, over the same storage. */
  override def transpose: DenseMatrix
}

/** Makes dense matrices. */
object DenseMatrix {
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
}

/** Makes sparse matrices. */
object SparseMatrix {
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

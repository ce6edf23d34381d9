package org.apache.spark.mllib.linalg

/** A sequence of Doubles, stored whole or by its entries that are not zero. */
trait Vector extends java.io.Serializable {
  /** The same storage, as spark.ml sees it. */
  def asML: org.apache.spark.ml.linalg.Vector
  /** The text that `Vectors.fromJson` reads. */
  def toJson: String
  /** The number of entries. */
  def size: Int
  /** The entry at an index. */
  def apply(i: Int): Double
  /** All the entries. */
  def toArray: Array[Double]
  /** A copy that shares no storage. */
  def copy: Vector
  /** Calls a function with the index and value of each stored entry. */
  def foreachActive(f: (Int, Double) => Unit): Unit
  /** The number of stored entries. */
  def numActives: Int
  /** The number of entries that are not zero. */
  def numNonzeros: Int
  /** The same entries, with no zero stored. */
  def toSparse: SparseVector
  /** The same entries, all stored. */
  def toDense: DenseVector
  /** The same entries in whichever form is smaller. */
  def compressed: Vector
  /** The index of the first largest entry, or -1 if there is none. */
  def argmax: Int
  /** The sum of the products of matching entries. */
  def dot(v: Vector): Double
}

/** A vector that stores every entry. */
class DenseVector(values: Array[Double]) extends Vector {
  /** The same storage, as spark.ml sees it. */
  override def asML: org.apache.spark.ml.linalg.DenseVector
  /** The entries. */
  val values: Array[Double]
  /** A copy that shares no storage. */
  override def copy: DenseVector
}

/** Takes dense vectors apart. */
object DenseVector {
  /** The same storage, as mllib sees it. */
  def fromML(v: org.apache.spark.ml.linalg.DenseVector): DenseVector
  /** The entries. */
  def unapply(dv: DenseVector): Option[Array[Double]]
}

/** A vector that stores some entries; the others are zero. */
class SparseVector(size: Int, indices: Array[Int], values: Array[Double]) extends Vector {
  /** The same storage, as spark.ml sees it. */
  override def asML: org.apache.spark.ml.linalg.SparseVector
  /** Where the stored entries are, in ascending order. */
  val indices: Array[Int]
  /** The stored entries. */
  val values: Array[Double]
  /** A copy that shares no storage. */
  override def copy: SparseVector
}

/** Takes sparse vectors apart. */
object SparseVector {
  /** The same storage, as mllib sees it. */
  def fromML(v: org.apache.spark.ml.linalg.SparseVector): SparseVector
  /** The size, the indices and the values. */
  def unapply(sv: SparseVector): Option[(Int, Array[Int], Array[Double])]
}

/** Makes and measures vectors. */
object Vectors {
  /** The same storage, as mllib sees it. */
  def fromML(v: org.apache.spark.ml.linalg.Vector): Vector
  /** A vector of these values. */
  def dense(values: Array[Double]): Vector
  /** A vector of the listed values. */
  @js("denseOf") def dense(firstValue: Double, otherValues: Double*): Vector
  /** A vector with these values at these ascending indices. */
  def sparse(size: Int, indices: Array[Int], values: Array[Double]): Vector
  /** A vector with these pairs of index and value, in any order. */
  @js("sparseOf") def sparse(size: Int, elements: Seq[(Int, Double)]): Vector
  /** Reads what `toString` writes. */
  def parse(s: String): Vector
  /** Reads what `toJson` writes. */
  def fromJson(json: String): Vector
  /** A dense vector of zeros. */
  def zeros(size: Int): Vector
  /** The p-norm, for p of at least 1. */
  def norm(vector: Vector, p: Double): Double
  /** The squared Euclidean distance. */
  def sqdist(v1: Vector, v2: Vector): Double
}

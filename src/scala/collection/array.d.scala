package scala

import scala.reflect.ClassTag

/** The operations that make an array of another element type. */
@extension("arrayMembers") class Array[T] {
  /** The number of elements. */
  def size: Int
  /** A copy. */
  def clone(): Array[T]
  /** Nested sequences that print and compare by their contents. */
  def deep: IndexedSeq[Any]
  /** Applies `f` to each element. */
  def map[B: ClassTag](f: T => B): Array[B]
  /** Joins the collections that `f` gives. */
  def flatMap[B: ClassTag](f: T => TraversableOnce[B]): Array[B]
  /** Joins the inner collections. */
  def flatten[U](implicit asTrav: T => TraversableOnce[U], m: ClassTag[U]): Array[U]
  /** Applies `pf` where it is defined. */
  def collect[B: ClassTag](pf: PartialFunction[T, B]): Array[B]
  /** Filters lazily, as a guard in a `for` does. */
  def withFilter(p: T => Boolean): ArrayWithFilter[T]
  /** These elements and then those. */
  def ++[B >: T: ClassTag](that: TraversableOnce[B]): Array[B]
  /** The same as `++`. */
  @js("++") def union[B >: T: ClassTag](that: Seq[B]): Array[B]
  /** Those elements and then these. */
  def ++:[B >: T: ClassTag](that: TraversableOnce[B]): Array[B]
  /** With an element at the end. */
  def :+[B >: T: ClassTag](elem: B): Array[B]
  /** With an element in front. */
  def +:[B >: T: ClassTag](elem: B): Array[B]
  /** A copy with one element replaced. */
  def updated[B >: T: ClassTag](index: Int, elem: B): Array[B]
  /** A copy with a run replaced. */
  def patch[B >: T: ClassTag](from: Int, patch: Seq[B], replaced: Int): Array[B]
  /** A copy filled up to a length. */
  def padTo[B >: T: ClassTag](len: Int, elem: B): Array[B]
  /** Pairs elements by position. */
  def zip[B](that: Iterable[B])(implicit tag: ClassTag[(T, B)]): Array[(T, B)]
  /** Pairs elements, filling up the shorter side. */
  def zipAll[B](that: Iterable[B], thisElem: T, thatElem: B)(implicit tag: ClassTag[(T, B)]): Array[(T, B)]
  /** Pairs each element with its index. */
  def zipWithIndex: Array[(T, Int)]
  /** Splits pairs into two arrays. */
  def unzip[T1, T2](implicit asPair: T => (T1, T2), ct1: ClassTag[T1], ct2: ClassTag[T2]): (Array[T1], Array[T2])
  /** Swaps rows and columns. */
  def transpose[U](implicit asArray: T => Array[U]): Array[Array[U]]
  /** Every step of `foldLeft`. */
  def scanLeft[B: ClassTag](z: B)(op: (B, T) => B): Array[B]
  /** Every step of `fold`. */
  @js("scanLeft") def scan[B >: T: ClassTag](z: B)(op: (B, B) => B): Array[B]
  /** Every step of `foldRight`. */
  def scanRight[B: ClassTag](z: B)(op: (T, B) => B): Array[B]
}

/** An array behind a guard. */
abstract class ArrayWithFilter[T] {
  /** Runs `f` on each element that passes. */
  def foreach[U](f: T => U): Unit
  /** Applies `f` to each element that passes. */
  def map[B: ClassTag](f: T => B): Array[B]
  /** Joins the collections that `f` gives. */
  def flatMap[B: ClassTag](f: T => TraversableOnce[B]): Array[B]
  /** Adds a guard. */
  def withFilter(p: T => Boolean): ArrayWithFilter[T]
}

/** Makes arrays. */
object Array {
  /** An array of these elements. */
  def apply[T: ClassTag](xs: T*): Array[T]
  /** An array of no elements. */
  def empty[T: ClassTag]: Array[T]
  /** Gathers elements for an array. */
  def newBuilder[T: ClassTag]: scala.collection.mutable.Builder[T, Array[T]]
  /** An array of zeros or nulls. */
  def ofDim[T: ClassTag](n1: Int): Array[T]
  /** A table of zeros or nulls. */
  def ofDim[T: ClassTag](n1: Int, n2: Int): Array[Array[T]]
  /** A block of zeros or nulls. */
  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int): Array[Array[Array[T]]]
  /** Evaluates `elem` for each place. */
  @js("tabulate") def fill[T: ClassTag](n: Int)(elem: => T): Array[T]
  /** Fills a table. */
  @js("tabulate") def fill[T: ClassTag](n1: Int, n2: Int)(elem: => T): Array[Array[T]]
  /** Fills a block. */
  @js("tabulate") def fill[T: ClassTag](n1: Int, n2: Int, n3: Int)(elem: => T): Array[Array[Array[T]]]
  /** `f` of each index. */
  def tabulate[T: ClassTag](n: Int)(f: Int => T): Array[T]
  /** `f` of each row and column. */
  def tabulate[T: ClassTag](n1: Int, n2: Int)(f: (Int, Int) => T): Array[Array[T]]
  /** `f` of three indices. */
  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => T): Array[Array[Array[T]]]
  /** The numbers from `start` up to `end`. */
  def range(start: Int, end: Int, step: Int = 1): Array[Int]
  /** `start`, `f(start)` and so on. */
  def iterate[T: ClassTag](start: T, len: Int)(f: T => T): Array[T]
  /** Joins arrays. */
  def concat[T: ClassTag](xss: Array[T]*): Array[T]
  /** Copies a run from one array to another. */
  def copy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit
  /** Matches the elements. */
  def unapplySeq[T](x: Array[T]): Option[IndexedSeq[T]]
}

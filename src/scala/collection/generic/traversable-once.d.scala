package scala.collection

/** Another name for TraversableOnce. */
type GenTraversableOnce[+A] = TraversableOnce[A]

/** A collection or an iterator. */
trait TraversableOnce[+A] {
  /** Runs `f` on each element. */
  def foreach[U](f: A => U): Unit
  /** The number of elements. */
  def size: Int
  /** Whether there is no element. */
  def isEmpty: Boolean
  /** Whether there is an element. */
  def nonEmpty: Boolean
  /** Whether some element passes. */
  def exists(p: A => Boolean): Boolean
  /** Whether every element passes. */
  def forall(p: A => Boolean): Boolean
  /** How many elements pass. */
  def count(p: A => Boolean): Int
  /** The first element that passes. */
  def find(p: A => Boolean): Option[A]
  /** The first result of `pf`. */
  def collectFirst[B](pf: PartialFunction[A, B]): Option[B]
  /** Whether both have equal elements in the same order. */
  def sameElements[B >: A](that: TraversableOnce[B]): Boolean
  /** Combines the elements from the first, starting with `z`. */
  def foldLeft[B](z: B)(op: (B, A) => B): B
  /** Combines the elements from the last, starting with `z`. */
  def foldRight[B](z: B)(op: (A, B) => B): B
  /** Combines the elements, starting with `z`. */
  @js("foldLeft") def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1
  /** The same as `foldLeft`. */
  @js("foldLeft") def /:[B](z: B)(op: (B, A) => B): B
  /** The same as `foldRight`. */
  @js("foldRight") def :\[B](z: B)(op: (A, B) => B): B
  /** Folds with `seqop`; one part needs no combining. */
  def aggregate[B](z: => B)(seqop: (B, A) => B, combop: (B, B) => B): B
  /** Combines the elements; throws if there are none. */
  @js("reduceLeft") def reduce[A1 >: A](op: (A1, A1) => A1): A1
  /** Combines the elements from the first. */
  def reduceLeft[B >: A](op: (B, A) => B): B
  /** Combines the elements from the last. */
  def reduceRight[B >: A](op: (A, B) => B): B
  /** `reduce`, or None if there are no elements. */
  @js("reduceLeftOption") def reduceOption[A1 >: A](op: (A1, A1) => A1): Option[A1]
  /** `reduceLeft`, or None if there are no elements. */
  def reduceLeftOption[B >: A](op: (B, A) => B): Option[B]
  /** `reduceRight`, or None if there are no elements. */
  def reduceRightOption[B >: A](op: (A, B) => B): Option[B]
  /** The sum. */
  def sum(implicit num: Numeric[A]): A
  /** The product. */
  def product(implicit num: Numeric[A]): A
  /** The least element. */
  def min(implicit cmp: Ordering[A]): A
  /** The greatest element. */
  def max(implicit cmp: Ordering[A]): A
  /** The first element with the least key. */
  def minBy[B](f: A => B)(implicit cmp: Ordering[B]): A
  /** The first element with the greatest key. */
  def maxBy[B](f: A => B)(implicit cmp: Ordering[B]): A
  /** The elements' texts, joined. */
  def mkString: String
  /** The elements' texts with a separator. */
  def mkString(sep: String): String
  /** The elements' texts with a separator, between two marks. */
  def mkString(start: String, sep: String, end: String): String
  /** Appends `mkString` to a builder. */
  def addString(b: StringBuilder, sep: String = ""): StringBuilder
  /** Appends `mkString` to a builder. */
  def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder
  /** Writes elements into an array. */
  def copyToArray[B >: A](xs: Array[B], start: Int = 0, len: Int = Int.MaxValue): Unit
}

/** What sequences and iterators can tell by position. */
trait Positions[+A] extends TraversableOnce[A] {
  /** The number of elements. */
  def length: Int
  /** Whether an element equals this one. */
  def contains[A1 >: A](elem: A1): Boolean
  /** Where an element first occurs, or -1. */
  def indexOf[B >: A](elem: B, from: Int = 0): Int
  /** Where an element first passes, or -1. */
  def indexWhere(p: A => Boolean, from: Int = 0): Int
  /** Whether the lengths agree and each pair passes. */
  def corresponds[B](that: TraversableOnce[B])(p: (A, B) => Boolean): Boolean
}

/** The operations that keep some of the elements. */
trait Selections[+A] extends TraversableOnce[A] {
  /** A collection of this kind and element type. */
  type Repr = TraversableOnce[A]
  /** The elements that pass. */
  def filter(p: A => Boolean): Repr
  /** The elements that fail. */
  def filterNot(p: A => Boolean): Repr
  /** Those that pass and those that fail. */
  def partition(p: A => Boolean): (Repr, Repr)
  /** The first `n`. */
  def take(n: Int): Repr
  /** All but the first `n`. */
  def drop(n: Int): Repr
  /** Those from one index up to another. */
  def slice(from: Int, until: Int): Repr
  /** Those before the first that fails. */
  def takeWhile(p: A => Boolean): Repr
  /** Those from the first that fails. */
  def dropWhile(p: A => Boolean): Repr
  /** `takeWhile` and `dropWhile`. */
  def span(p: A => Boolean): (Repr, Repr)
}

/** The operations that may change the element type. */
trait Transforms[+A] extends Selections[A] {
  /** A collection of this kind. */
  type CC[B] = TraversableOnce[B]
  /** A collection of this kind and element type. */
  type Repr = CC[A]
  /** Applies `f` to each element. */
  def map[B](f: A => B): CC[B]
  /** Joins the collections that `f` gives. */
  def flatMap[B](f: A => TraversableOnce[B]): CC[B]
  /** Joins the inner collections. */
  def flatten[B](implicit asTraversable: A => TraversableOnce[B]): CC[B]
  /** Applies `pf` where it is defined. */
  def collect[B](pf: PartialFunction[A, B]): CC[B]
  /** Filters lazily, as a guard in a `for` does. */
  def withFilter(p: A => Boolean): Repr
  /** These elements and then those. */
  def ++[B >: A](that: TraversableOnce[B]): CC[B]
  /** Pairs elements by position. */
  def zip[B](that: TraversableOnce[B]): CC[(A, B)]
  /** Pairs elements, filling up the shorter side. */
  def zipAll[B, A1 >: A](that: TraversableOnce[B], thisElem: A1, thatElem: B): CC[(A1, B)]
  /** Pairs each element with its index. */
  def zipWithIndex: CC[(A, Int)]
  /** Every step of `foldLeft`. */
  def scanLeft[B](z: B)(op: (B, A) => B): CC[B]
}

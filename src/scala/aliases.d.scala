package scala

/** Short for `scala.collection.Traversable`. */
type Traversable[+A] = scala.collection.Traversable[A]
/** Its companion. */
val Traversable = scala.collection.Traversable
/** Short for `scala.collection.Iterable`. */
type Iterable[+A] = scala.collection.Iterable[A]
/** Its companion. */
val Iterable = scala.collection.Iterable
/** Short for `scala.collection.Seq`. */
type Seq[+A] = scala.collection.Seq[A]
/** Its companion. */
val Seq = scala.collection.Seq
/** Short for `scala.collection.IndexedSeq`. */
type IndexedSeq[+A] = scala.collection.IndexedSeq[A]
/** Its companion. */
val IndexedSeq = scala.collection.IndexedSeq
/** Short for `scala.collection.Iterator`. */
type Iterator[+A] = scala.collection.Iterator[A]
/** Its companion. */
val Iterator = scala.collection.Iterator
/** Short for `scala.collection.TraversableOnce`. */
type TraversableOnce[+A] = scala.collection.TraversableOnce[A]
/** Short for `scala.collection.immutable.List`. */
type List[+A] = scala.collection.immutable.List[A]
/** Its companion. */
val List = scala.collection.immutable.List
/** Short for `scala.collection.immutable.Vector`. */
type Vector[+A] = scala.collection.immutable.Vector[A]
/** Its companion. */
val Vector = scala.collection.immutable.Vector
/** Short for `scala.collection.immutable.Stream`. */
type Stream[+A] = scala.collection.immutable.Stream[A]
/** Its companion. */
val Stream = scala.collection.immutable.Stream
/** Short for the list's cell. */
type ::[A] = scala.collection.immutable.`::`[A]
/** Its companion. */
val :: = scala.collection.immutable.`::`
/** Short for `scala.collection.immutable.Range`. */
type Range = scala.collection.immutable.Range
/** Its companion. */
val Range = scala.collection.immutable.Range
/** Short for `scala.collection.mutable.StringBuilder`. */
type StringBuilder = scala.collection.mutable.StringBuilder
/** Its companion. */
val StringBuilder = scala.collection.mutable.StringBuilder
/** The empty list. */
val Nil = scala.collection.immutable.Nil
/** Matches a first element and the rest. */
val +: = scala.collection.`+:`
/** Matches the start and a last element. */
val :+ = scala.collection.`:+`
/** Matches the head and the tail of a stream. */
val #:: = scala.collection.immutable.`#::`
/** Short for `scala.math.BigInt`. */
type BigInt = scala.math.BigInt
/** Its companion. */
val BigInt = scala.math.BigInt
/** Short for `scala.math.BigDecimal`. */
type BigDecimal = scala.math.BigDecimal
/** Its companion. */
val BigDecimal = scala.math.BigDecimal
/** Short for `scala.math.Ordering`. */
type Ordering[T] = scala.math.Ordering[T]
/** Its companion. */
val Ordering = scala.math.Ordering
/** Short for `scala.math.Numeric`. */
type Numeric[T] = scala.math.Numeric[T]
/** Its companion. */
val Numeric = scala.math.Numeric
/** Short for `scala.math.Ordered`. */
type Ordered[T] = scala.math.Ordered[T]
/** Short for `scala.math.Integral`. */
type Integral[T] = scala.math.Integral[T]
/** Short for `scala.math.Fractional`. */
type Fractional[T] = scala.math.Fractional[T]
/** Short for `scala.util.Either`. */
type Either[+A, +B] = scala.util.Either[A, B]
/** Its companion. */
val Either = scala.util.Either
/** Short for `scala.util.Left`. */
type Left[+A, +B] = scala.util.Left[A, B]
/** Its companion. */
val Left = scala.util.Left
/** Short for `scala.util.Right`. */
type Right[+A, +B] = scala.util.Right[A, B]
/** Its companion. */
val Right = scala.util.Right
/** Short for `java.util.NoSuchElementException`. */
type NoSuchElementException = java.util.NoSuchElementException

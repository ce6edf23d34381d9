package scala.collection {
  /** Conversions to each kind of collection. */
  @extension("conversions") trait TraversableOnce[A] {
    /** As a List. */
    def toList: List[A]
    /** As a Vector. */
    def toVector: Vector[A]
    /** As a Stream. */
    def toStream: scala.collection.immutable.Stream[A]
    /** As an Iterator. */
    def toIterator: Iterator[A]
    /** As a Seq. */
    def toSeq: Seq[A]
    /** As an Iterable. */
    def toIterable: Iterable[A]
    /** As a Traversable. */
    @js("toIterable") def toTraversable: Traversable[A]
    /** As an IndexedSeq. */
    def toIndexedSeq: scala.collection.immutable.IndexedSeq[A]
    /** As a new buffer. */
    def toBuffer[B >: A]: scala.collection.mutable.Buffer[B]
    /** As a Set. */
    def toSet[B >: A]: scala.collection.immutable.Set[B]
    /** Pairs as a Map. */
    def toMap[T, U](implicit ev: A <:< (T, U)): scala.collection.immutable.Map[T, U]
    /** As a new array. */
    def toArray[B >: A: scala.reflect.ClassTag]: Array[B]
  }
  /** Groups and views. */
  @extension("iterableConversions") trait IterableLike[A] {
    /** The elements under their keys. */
    def groupBy[K](f: A => K): scala.collection.immutable.Map[K, Repr]
    /** A view whose operations are lazy. */
    def view: SeqView[A]
  }
  /** Indices. */
  @extension("seqConversions") trait SeqLike[A] {
    /** The range of the indices. */
    def indices: scala.collection.immutable.Range
  }
  /** Runs of elements. */
  @extension("iteratorConversions") trait Iterator[A] {
    /** Runs of this size. */
    def grouped(size: Int): Iterator[Seq[A]]
    /** Windows of this size. */
    def sliding(size: Int, step: Int = 1): Iterator[Seq[A]]
  }
  /** The pattern of a first element and the rest. */
  @js("HeadAndTail") object +: {
    /** Splits a list. */
    def unapply[T](t: List[T]): Option[(T, List[T])]
    /** Splits a sequence. */
    def unapply[T](t: Seq[T]): Option[(T, Seq[T])]
  }
  /** The pattern of the start and a last element. */
  @js("InitAndLast") object :+ {
    /** Splits a list. */
    def unapply[T](t: List[T]): Option[(List[T], T)]
    /** Splits a sequence. */
    def unapply[T](t: Seq[T]): Option[(Seq[T], T)]
  }
}

package scala {
  /** The fields as a collection. */
  @extension("productConversions") trait Product {
    /** The fields in order. */
    def productIterator: Iterator[Any]
  }
  /** An option as a collection. */
  @extension("optionConversions") class Option[A] {
    /** A list of the value, if any. */
    def toList: List[A]
  }
  /** An option as a collection. */
  @extension("optionViews") object Option {
    /** A list of the value, if any. */
    implicit def option2Iterable[A](xo: Option[A]): Iterable[A]
  }
}

package scala.collection.immutable {
  /** An immutable sequence stays one. */
  @extension("conversions") trait Seq[A] {
    /** This sequence. */
    def toSeq: Seq[A]
  }
  /** A range stays one. */
  @extension("conversions") class Range {
    /** This range. */
    def toSeq: Range
  }
}

package scala.collection.mutable {
  /** Gathers the elements of a collection. */
  abstract class Builder[-Elem, +To] {
    /** Adds one. */
    def +=(elem: Elem): this.type
    /** Adds several. */
    def ++=(xs: TraversableOnce[Elem]): this.type
    /** Starts again. */
    def clear(): Unit
    /** The collection. */
    def result(): To
  }
}

package scala.collection.generic {
  /** Makes collections of one kind. */
  trait IterableFactory {
    /** The kind. */
    type CC[B] = Iterable[B]
    /** Of these elements. */
    def apply[A](elems: A*): CC[A]
    /** Of no elements. */
    def empty[A]: CC[A]
    /** A builder. */
    def newBuilder[A]: scala.collection.mutable.Builder[A, CC[A]]
  }

  /** Makes sequences of one kind. */
  trait SeqFactory extends IterableFactory {
    /** Joins collections. */
    def concat[A](xss: Traversable[A]*): CC[A]
    /** Evaluates `elem` for each place. */
    @js("tabulate") def fill[A](n: Int)(elem: => A): CC[A]
    /** Fills a table. */
    @js("tabulate") def fill[A](n1: Int, n2: Int)(elem: => A): CC[CC[A]]
    /** Fills a block. */
    @js("tabulate") def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): CC[CC[CC[A]]]
    /** `f` of each index. */
    def tabulate[A](n: Int)(f: Int => A): CC[A]
    /** `f` of each row and column. */
    def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): CC[CC[A]]
    /** `f` of three indices. */
    def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): CC[CC[CC[A]]]
    /** The numbers from `start` up to `end`. */
    def range[T: Numeric](start: T, end: T): CC[T]
    /** The numbers up to `end`, a step apart. */
    @js("rangeBy") def range[T: Numeric](start: T, end: T, step: T): CC[T]
    /** `start`, `f(start)` and so on. */
    def iterate[A](start: A, len: Int)(f: A => A): CC[A]
    /** Matches the elements. */
    def unapplySeq[A](x: CC[A]): Option[CC[A]]
  }

  /** Makes maps of one kind. */
  trait MapFactory {
    /** The kind. */
    type MM[K, V] = scala.collection.Map[K, V]
    /** Of these pairs. */
    def apply[A, B](elems: (A, B)*): MM[A, B]
    /** Of no pairs. */
    def empty[A, B]: MM[A, B]
    /** A builder. */
    def newBuilder[A, B]: scala.collection.mutable.Builder[(A, B), MM[A, B]]
  }

  /** Makes sorted sets of one kind. */
  trait SortedSetFactory {
    /** The kind. */
    type CC[B] = scala.collection.Set[B]
    /** Of these elements. */
    def apply[A](elems: A*)(implicit ord: Ordering[A]): CC[A]
    /** Of no elements. */
    def empty[A](implicit ord: Ordering[A]): CC[A]
  }

  /** Makes sorted maps of one kind. */
  trait SortedMapFactory {
    /** The kind. */
    type MM[K, V] = scala.collection.Map[K, V]
    /** Of these pairs. */
    def apply[A, B](elems: (A, B)*)(implicit ord: Ordering[A]): MM[A, B]
    /** Of no pairs. */
    def empty[A, B](implicit ord: Ordering[A]): MM[A, B]
  }
}

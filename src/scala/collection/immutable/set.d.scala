package scala.collection {
  /** Elements without repeats. */
  @js("ScalaSet") trait Set[A] extends (A => Boolean) with Iterable[A] {
    /** What operations give. */
    type CC[B] = Set[B]
    /** Whether an element is there. */
    def apply(elem: A): Boolean
    /** Whether an element is there. */
    def contains(elem: A): Boolean
    /** An empty set of this kind. */
    def empty: Repr
    /** With an element. */
    def +(elem: A): Repr
    /** With several elements. */
    @js("plusEach") def +(elem1: A, elem2: A, elems: A*): Repr
    /** Without an element. */
    def -(elem: A): Repr
    /** Without several elements. */
    @js("minusEach") def -(elem1: A, elem2: A, elems: A*): Repr
    /** With the elements of a collection. */
    @js("plusAll") def ++(elems: TraversableOnce[A]): Repr
    /** Without the elements of a collection. */
    def --(xs: TraversableOnce[A]): Repr
    /** The elements of either. */
    @js("plusAll") def union(that: Set[A]): Repr
    /** The elements of either. */
    @js("plusAll") def |(that: Set[A]): Repr
    /** The elements of both. */
    def intersect(that: Set[A]): Repr
    /** The elements of both. */
    @js("intersect") def &(that: Set[A]): Repr
    /** The elements that `that` lacks. */
    @js("--") def diff(that: Set[A]): Repr
    /** The elements that `that` lacks. */
    @js("--") def &~(that: Set[A]): Repr
    /** Whether `that` has all these elements. */
    def subsetOf(that: Set[A]): Boolean
    /** Every subset. */
    def subsets(): Iterator[Repr]
    /** Every subset of a size. */
    def subsets(len: Int): Iterator[Repr]
  }
  /** Makes one. */
  @js("SetCompanion") object Set extends scala.collection.generic.IterableFactory {
    /** What it makes. */
    type CC[B] = Set[B]
  }
}

package scala.collection.immutable {
  /** A set that never changes. */
  @js("ImmutableSet") trait Set[A] extends Iterable[A] with scala.collection.Set[A] {
    /** What operations give. */
    type CC[B] = Set[B]
  }
  /** Makes one. */
  @js("ImmutableSetCompanion") object Set extends scala.collection.generic.IterableFactory {
    /** What it makes. */
    type CC[B] = Set[B]
  }
}

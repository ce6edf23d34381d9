package scala.collection.immutable {
  /** A set of natural numbers. */
  abstract class BitSet extends SortedSet[Int] {
    type Repr = BitSet
    /** The set of a function's results. */
    @js("mapBits") def map(f: Int => Int): BitSet
    /** The numbers that are in just one of the sets. */
    def ^(other: BitSet): BitSet
  }

  /** Makes sets of natural numbers. */
  object BitSet {
    /** A set of these. */
    def apply(elems: Int*): BitSet
    /** A set of none. */
    def empty: BitSet
  }
}

package scala.collection.mutable {
  /** A set of natural numbers that can change. */
  @js("MutableBitSet") class BitSet(initSize: Int = 0) extends SortedSet[Int] {
    type Repr = BitSet
    /** The set of a function's results. */
    @js("mapBits") def map(f: Int => Int): BitSet
  }

  /** Makes sets of natural numbers. */
  @js("MutableBitSetCompanion") object BitSet {
    /** A set of these. */
    def apply(elems: Int*): BitSet
    /** A set of none. */
    def empty: BitSet
  }
}

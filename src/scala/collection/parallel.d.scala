package scala.collection.parallel.immutable {
  /** A parallel sequence, which runs in order here. */
  trait ParSeq[+A] extends scala.collection.Seq[A] {
    type CC[B] = ParSeq[B]
    /** The plain sequence. */
    def seq: scala.collection.immutable.Seq[A]
  }

  /** A parallel range, which runs in order here. */
  abstract class ParRange extends ParSeq[Int]

  /** A parallel set, which runs in order here. */
  trait ParSet[A] extends scala.collection.Set[A] {
    type CC[B] = ParSet[B]
    /** The plain set. */
    def seq: scala.collection.immutable.Set[A]
  }

  /** A parallel map, which runs in order here. */
  trait ParMap[K, +V] extends scala.collection.Map[K, V] {
    type MM[X, Y] = ParMap[X, Y]
    /** The plain map. */
    def seq: scala.collection.immutable.Map[K, V]
  }
}

package scala.collection.parallel.mutable {
  /** A parallel array, which runs in order here. */
  abstract class ParArray[A] extends scala.collection.Seq[A] {
    type CC[B] = ParArray[B]
    /** The plain sequence. */
    def seq: scala.collection.mutable.ArraySeq[A]
  }
}

package scala.collection {
  /** The way to parallel sequences. */
  @extension("parallelViews") trait Seq[A] {
    /** The same elements in a parallel sequence. */
    def par: scala.collection.parallel.immutable.ParSeq[A]
  }

  /** The way to parallel sets. */
  @extension("parallelViews") trait Set[A] {
    /** The same elements in a parallel set. */
    def par: scala.collection.parallel.immutable.ParSet[A]
  }

  /** The way to parallel maps. */
  @extension("parallelViews") trait Map[K, V] {
    /** The same entries in a parallel map. */
    def par: scala.collection.parallel.immutable.ParMap[K, V]
  }
}

package scala.collection.immutable {
  /** The way to parallel ranges. */
  @extension("parallelViews") class Range {
    /** The same numbers in a parallel range. */
    def par: scala.collection.parallel.immutable.ParRange
  }
}

package scala.collection.mutable {
  /** The way to parallel arrays. */
  @extension("parallelViews") class ArrayOps[T] {
    /** A copy in a parallel array. */
    def par: scala.collection.parallel.mutable.ParArray[T]
  }
}

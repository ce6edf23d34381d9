package scala.runtime {
  /** Two collections walked together. */
  abstract class Zipped[A, B] {
    /** For functions that take an element of each. */
    def zipped: this.type
    /** Runs `f` on each pair. */
    def foreach[U](f: (A, B) => U): Unit
    /** Whether some pair passes. */
    def exists(p: (A, B) => Boolean): Boolean
    /** Whether every pair passes. */
    def forall(p: (A, B) => Boolean): Boolean
    /** The pairs. */
    def toList: List[(A, B)]
  }
  /** Led by a list. */
  abstract class ListZipped[A, B] extends Zipped[A, B] {
    /** Applies `f` to each pair. */
    def map[C](f: (A, B) => C): List[C]
  }
  /** Led by a sequence. */
  abstract class SeqZipped[A, B] extends Zipped[A, B] {
    /** Applies `f` to each pair. */
    def map[C](f: (A, B) => C): Seq[C]
  }
  /** Of two arrays. */
  abstract class ArrayZipped[A, B] extends Zipped[A, B] {
    /** Applies `f` to each pair. */
    @js("mapToArray") def map[C: scala.reflect.ClassTag](f: (A, B) => C): Array[C]
  }
}

package scala {
  /** Gives a pair of collections `zipped`. */
  @extension("zippedViews") object Tuple2 {
    /** For a list. */
    implicit def zipLists[A, B](x: (List[A], Iterable[B])): scala.runtime.ListZipped[A, B]
    /** For a sequence. */
    implicit def zipSeqs[A, B](x: (Seq[A], Iterable[B])): scala.runtime.SeqZipped[A, B]
    /** For arrays. */
    implicit def zipArrays[A, B](x: (Array[A], Array[B])): scala.runtime.ArrayZipped[A, B]
  }
}

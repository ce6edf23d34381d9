package scala.util

/** Sorts arrays in place; equal elements always keep their order. */
object Sorting {
  /** Sorts in ascending order. */
  @js("sort") def quickSort[K: Ordering](a: Array[K]): Unit
  /** Sorts in ascending order. */
  @js("sort") def stableSort[K: Ordering](a: Array[K]): Unit
  /** Sorts by a test of "comes before". */
  @js("sortWith") def stableSort[K](a: Array[K], f: (K, K) => Boolean): Unit
}

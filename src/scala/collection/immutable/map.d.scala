package scala.collection {
  /** Values under keys. */
  @js("ScalaMap") trait Map[K, +V] extends PartialFunction[K, V] with Iterable[(K, V)] {
    /** What operations on pairs give. */
    type MM[X, Y] = Map[X, Y]
    /** What selections give. */
    type Repr = MM[K, V]
    /** The value of a key; throws if it is missing and there is no default. */
    def apply(key: K): V
    /** The value of a key, if any. */
    def get(key: K): Option[V]
    /** The value of a key, or else `default`. */
    def getOrElse[V1 >: V](key: K, default: => V1): V1
    /** What `apply` gives for a missing key. */
    def default(key: K): V
    /** Whether a key is there. */
    def contains(key: K): Boolean
    /** Whether a key is there. */
    def isDefinedAt(key: K): Boolean
    /** An empty map of this kind. */
    def empty: Repr
    /** The keys as a set. */
    def keySet: Set[K]
    /** The keys. */
    @js("keySet") def keys: Iterable[K]
    /** An iterator over the keys. */
    def keysIterator: Iterator[K]
    /** The values. */
    def values: Iterable[V]
    /** An iterator over the values. */
    def valuesIterator: Iterator[V]
    /** A view that applies `f` to each value that is read. */
    def mapValues[W](f: V => W): Map[K, W]
    /** A view of the keys that pass. */
    def filterKeys(p: K => Boolean): Map[K, V]
    /** With a value under a key. */
    def updated[V1 >: V](key: K, value: V1): MM[K, V1]
    /** With a pair. */
    def +[V1 >: V](kv: (K, V1)): MM[K, V1]
    /** With several pairs. */
    @js("plusEach") def +[V1 >: V](elem1: (K, V1), elem2: (K, V1), elems: (K, V1)*): MM[K, V1]
    /** With the pairs of a collection. */
    @js("plusAll") def ++[V1 >: V](xs: TraversableOnce[(K, V1)]): MM[K, V1]
    /** Without a key. */
    def -(key: K): Repr
    /** Without several keys. */
    @js("minusEach") def -(elem1: K, elem2: K, elems: K*): Repr
    /** Without the keys of a collection. */
    def --(xs: TraversableOnce[K]): Repr
    /** The map of the pairs that `f` gives. */
    @js("mapPairs") def map[K2, V2](f: ((K, V)) => (K2, V2)): MM[K2, V2]
    /** The map of all the pairs that `f` gives. */
    @js("flatMapPairs") def flatMap[K2, V2](f: ((K, V)) => TraversableOnce[(K2, V2)]): MM[K2, V2]
    /** The map of the pairs that `pf` gives. */
    @js("collectPairs") def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)]): MM[K2, V2]
  }
  /** Makes one. */
  @js("MapCompanion") object Map extends scala.collection.generic.MapFactory {
    /** What it makes. */
    type MM[K, V] = Map[K, V]
  }
}

package scala.collection.immutable {
  /** A map that never changes. */
  @js("ImmutableMap") trait Map[K, +V] extends Iterable[(K, V)] with scala.collection.Map[K, V] {
    /** What operations give. */
    type CC[B] = Iterable[B]
    /** What operations on pairs give. */
    type MM[X, Y] = Map[X, Y]
    /** The keys as a set. */
    def keySet: Set[K]
    /** A view that applies `f` to each value that is read. */
    def mapValues[W](f: V => W): Map[K, W]
    /** A view of the keys that pass. */
    def filterKeys(p: K => Boolean): Map[K, V]
    /** A map from each pair to the element at its position. */
    @js("zipPairs") def zip[B](that: TraversableOnce[B]): Map[(K, V), B]
    /** A map from each pair to its position. */
    @js("zipPairsWithIndex") def zipWithIndex: Map[(K, V), Int]
    /** With each value replaced. */
    def transform[W](f: (K, V) => W): MM[K, W]
    /** With a function that answers for missing keys. */
    def withDefault[V1 >: V](d: K => V1): Map[K, V1]
    /** With a value for missing keys. */
    def withDefaultValue[V1 >: V](d: V1): Map[K, V1]
  }
  /** Makes one. */
  @js("ImmutableMapCompanion") object Map extends scala.collection.generic.MapFactory {
    /** What it makes. */
    type MM[K, V] = Map[K, V]
  }
}

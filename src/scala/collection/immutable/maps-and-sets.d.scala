package scala.collection.immutable

/** A map in a hash trie. */
class HashMap[K, +V] extends Map[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = HashMap[X, Y]
}
/** Makes one. */
object HashMap extends scala.collection.generic.MapFactory {
  /** What it makes. */
  type MM[K, V] = HashMap[K, V]
}

/** A map in order of arrival. */
class ListMap[K, +V] extends Map[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = ListMap[X, Y]
}
/** Makes one. */
object ListMap extends scala.collection.generic.MapFactory {
  /** What it makes. */
  type MM[K, V] = ListMap[K, V]
}

/** A set in a hash trie. */
class HashSet[A] extends Set[A] {
  /** What operations give. */
  type CC[B] = HashSet[B]
}
/** Makes one. */
object HashSet extends scala.collection.generic.IterableFactory {
  /** What it makes. */
  type CC[B] = HashSet[B]
}

/** A set in order of arrival. */
class ListSet[A] extends Set[A] {
  /** What operations give. */
  type CC[B] = ListSet[B]
}
/** Makes one. */
object ListSet extends scala.collection.generic.IterableFactory {
  /** What it makes. */
  type CC[B] = ListSet[B]
}

/** A set that keeps its elements in order. */
trait SortedSet[A] extends Set[A] with scala.collection.generic.Sorted[A, A] {
  /** What selections give. */
  type Repr = SortedSet[A]
  /** The sorted set of the results of `f`. */
  @js("mapSorted") def map[B](f: A => B)(implicit ord: Ordering[B]): SortedSet[B]
}
/** Makes one. */
object SortedSet extends scala.collection.generic.SortedSetFactory {
  /** What it makes. */
  type CC[B] = SortedSet[B]
}

/** A sorted set in a balanced tree. */
class TreeSet[A]()(implicit ordering: Ordering[A]) extends SortedSet[A] {
  /** What selections give. */
  type Repr = TreeSet[A]
}
/** Makes one. */
object TreeSet extends scala.collection.generic.SortedSetFactory {
  /** What it makes. */
  type CC[B] = TreeSet[B]
}

/** A map that keeps its keys in order. */
trait SortedMap[K, +V] extends Map[K, V] with scala.collection.generic.Sorted[K, (K, V)] {
  /** What operations on pairs give. */
  type MM[X, Y] = SortedMap[X, Y]
  /** The sorted map of the pairs that `f` gives. */
  @js("mapSorted") def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ord: Ordering[K2]): MM[K2, V2]
  /** The keys as a sorted set. */
  def keySet: SortedSet[K]
}
/** Makes one. */
object SortedMap extends scala.collection.generic.SortedMapFactory {
  /** What it makes. */
  type MM[K, V] = SortedMap[K, V]
}

/** A sorted map in a balanced tree. */
class TreeMap[K, +V]()(implicit ordering: Ordering[K]) extends SortedMap[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = TreeMap[X, Y]
}
/** Makes one. */
object TreeMap extends scala.collection.generic.SortedMapFactory {
  /** What it makes. */
  type MM[K, V] = TreeMap[K, V]
}

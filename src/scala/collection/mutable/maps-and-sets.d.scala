package scala.collection.mutable

import scala.collection.generic.{Growable, Shrinkable}

/** A map that changes in place. */
@js("MutableMap") trait Map[K, V] extends Iterable[(K, V)] with scala.collection.Map[K, V] with Growable[(K, V)] with Shrinkable[K] {
  /** What operations give. */
  type CC[B] = Iterable[B]
  /** What operations on pairs give. */
  type MM[X, Y] = Map[X, Y]
  /** Sets a key's value. */
  def update(key: K, value: V): Unit
  /** Sets a key's value and gives the old one. */
  def put(key: K, value: V): Option[V]
  /** Removes a key and gives its value. */
  def remove(key: K): Option[V]
  /** A key's value, set first if it is missing. */
  def getOrElseUpdate(key: K, op: => V): V
  /** Keeps the entries that pass. */
  def retain(p: (K, V) => Boolean): this.type
  /** Replaces each value. */
  def transform(f: (K, V) => V): this.type
  /** The same entries, with a function that answers for missing keys. */
  def withDefault(d: K => V): Map[K, V]
  /** The same entries, with a value for missing keys. */
  def withDefaultValue(d: V): Map[K, V]
  /** A copy. */
  def clone(): Repr
}
/** Makes one. */
@js("MutableMapCompanion") object Map extends scala.collection.generic.MapFactory {
  /** What it makes. */
  type MM[K, V] = Map[K, V]
}

/** A set that changes in place. */
@js("MutableSet") trait Set[A] extends Iterable[A] with scala.collection.Set[A] with Growable[A] with Shrinkable[A] {
  /** What operations give. */
  type CC[B] = Set[B]
  /** Adds an element and tells whether it was new. */
  def add(elem: A): Boolean
  /** Removes an element and tells whether it was there. */
  def remove(elem: A): Boolean
  /** Adds or removes an element. */
  def update(elem: A, included: Boolean): Unit
  /** Keeps the elements that pass. */
  def retain(p: A => Boolean): Unit
  /** A copy. */
  def clone(): Repr
}
/** Makes one. */
@js("MutableSetCompanion") object Set extends scala.collection.generic.IterableFactory {
  /** What it makes. */
  type CC[B] = Set[B]
}

/** A map in a hash table. */
class HashMap[K, V] extends Map[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = HashMap[X, Y]
}
/** Makes one. */
object HashMap extends scala.collection.generic.MapFactory {
  /** What it makes. */
  type MM[K, V] = HashMap[K, V]
}

/** A hash map in order of arrival. */
class LinkedHashMap[K, V] extends Map[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = LinkedHashMap[X, Y]
}
/** Makes one. */
object LinkedHashMap extends scala.collection.generic.MapFactory {
  /** What it makes. */
  type MM[K, V] = LinkedHashMap[K, V]
}

/** A set in a hash table. */
class HashSet[A] extends Set[A] {
  /** What operations give. */
  type CC[B] = HashSet[B]
}
/** Makes one. */
object HashSet extends scala.collection.generic.IterableFactory {
  /** What it makes. */
  type CC[B] = HashSet[B]
}

/** A hash set in order of arrival. */
class LinkedHashSet[A] extends Set[A] {
  /** What operations give. */
  type CC[B] = LinkedHashSet[B]
}
/** Makes one. */
object LinkedHashSet extends scala.collection.generic.IterableFactory {
  /** What it makes. */
  type CC[B] = LinkedHashSet[B]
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
trait SortedMap[K, V] extends Map[K, V] with scala.collection.generic.Sorted[K, (K, V)] {
  /** What operations on pairs give. */
  type MM[X, Y] = SortedMap[X, Y]
  /** The sorted map of the pairs that `f` gives. */
  @js("mapSorted") def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ord: Ordering[K2]): MM[K2, V2]
}
/** Makes one. */
object SortedMap extends scala.collection.generic.SortedMapFactory {
  /** What it makes. */
  type MM[K, V] = SortedMap[K, V]
}

/** A sorted map in a balanced tree. */
class TreeMap[K, V]()(implicit ordering: Ordering[K]) extends SortedMap[K, V] {
  /** What operations on pairs give. */
  type MM[X, Y] = TreeMap[X, Y]
}
/** Makes one. */
object TreeMap extends scala.collection.generic.SortedMapFactory {
  /** What it makes. */
  type MM[K, V] = TreeMap[K, V]
}

package java.util

/** A Java collection without repeats. */
@js("JavaSet") trait Set[E] extends Collection[E]

/** A set in the order of its hashes. */
class HashSet[E]() extends Set[E] {
  /** An empty set. */
  def this(initialCapacity: Int)
  /** A copy. */
  def this(c: Collection[E])
}

/** A set in order of arrival. */
@inheritsConstructors class LinkedHashSet[E] extends HashSet[E]

/** A sorted set. */
class TreeSet[E]() extends Set[E] {
  /** An empty set in this order. */
  def this(comparator: Comparator[E])
  /** A copy. */
  def this(c: Collection[E])
  /** The least element. */
  def first(): E
  /** The greatest element. */
  def last(): E
  /** Removes the least element, or gives null. */
  def pollFirst(): E
  /** Removes the greatest element, or gives null. */
  def pollLast(): E
  /** The greatest element up to this one, or null. */
  def floor(e: E): E
  /** The greatest element below this one, or null. */
  def lower(e: E): E
  /** The least element from this one on, or null. */
  def ceiling(e: E): E
  /** The least element above this one, or null. */
  def higher(e: E): E
}

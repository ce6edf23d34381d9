package scala.collection.generic

/** A map or set that keeps its keys in order. */
trait Sorted[K, +E] extends scala.collection.Selections[E] {
  /** The order. */
  def ordering: Ordering[K]
  /** The least key. */
  def firstKey: K
  /** The greatest key. */
  def lastKey: K
  /** From this key on. */
  def from(from: K): Repr
  /** Up to this key. */
  def until(until: K): Repr
  /** Up to and with this key. */
  def to(to: K): Repr
  /** From one key up to another. */
  def range(from: K, until: K): Repr
}

/** A collection that elements are added to in place. */
trait Growable[A] {
  /** Adds an element. */
  def +=(elem: A): this.type
  /** Adds several elements. */
  @js("addEach") def +=(elem1: A, elem2: A, elems: A*): this.type
  /** Adds the elements of a collection. */
  def ++=(xs: TraversableOnce[A]): this.type
  /** Removes everything. */
  def clear(): Unit
}

/** A collection that elements or keys are removed from in place. */
trait Shrinkable[A] {
  /** Removes one. */
  def -=(elem: A): this.type
  /** Removes several. */
  @js("removeEach") def -=(elem1: A, elem2: A, elems: A*): this.type
  /** Removes those of a collection. */
  def --=(xs: TraversableOnce[A]): this.type
}

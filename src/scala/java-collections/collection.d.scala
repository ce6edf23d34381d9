package java.lang {
  /** Something that Java can loop over. */
  trait Iterable[T] {
    /** Visits the elements. */
    @abstract def iterator(): java.util.Iterator[T]
  }
}

package java.util {
  /** A change to a collection during a loop over it. */
  @inheritsConstructors class ConcurrentModificationException extends RuntimeException

  /** Visits the elements of a Java collection. */
  @js("JavaIterator") trait Iterator[E] {
    /** Whether an element is left. */
    @abstract def hasNext(): Boolean
    /** The next element. */
    @abstract def next(): E
    /** Takes the latest element out of the collection. */
    def remove(): Unit
  }

  /** A Java list, set or queue. */
  trait Collection[E] extends java.lang.Iterable[E] {
    /** The number of elements. */
    def size(): Int
    /** Whether it has no elements. */
    def isEmpty(): Boolean
    /** Whether it has this element. */
    def contains(o: Any): Boolean
    /** Whether it has all of these. */
    def containsAll(c: Collection[_]): Boolean
    /** Adds an element, and tells whether that changed anything. */
    def add(e: E): Boolean
    /** Adds all of these. */
    def addAll(c: Collection[E]): Boolean
    /** Removes the first element equal to this. */
    def remove(o: Any): Boolean
    /** Removes the elements that pass a test. */
    def removeIf(filter: E => Boolean): Boolean
    /** Removes all of these. */
    def removeAll(c: Collection[_]): Boolean
    /** Keeps only these. */
    def retainAll(c: Collection[_]): Boolean
    /** Removes everything. */
    def clear(): Unit
    /** Runs a function on each element. */
    def forEach(action: E => Any): Unit
    /** The elements in an array. */
    def toArray(): Array[AnyRef]
  }
}

package java.util

/** A Java sequence. */
@js("JavaList") trait List[E] extends Collection[E] {
  /** The element at an index. */
  def get(index: Int): E
  /** Replaces an element, and gives the old one. */
  def set(index: Int, element: E): E
  /** Inserts an element. */
  @js("insert") def add(index: Int, element: E): Unit
  /** Removes the element at an index. */
  @js("removeAt") def remove(index: Int): E
  /** The first index of an element, or -1. */
  def indexOf(o: Any): Int
  /** The last index of an element, or -1. */
  def lastIndexOf(o: Any): Int
  /** Replaces each element by a function of it. */
  def replaceAll(operator: E => E): Unit
  /** Sorts in place. */
  def sort(c: Comparator[E]): Unit
  /** A window on the list. */
  @unsupported("Use asScala.slice(from, to).") def subList(fromIndex: Int, toIndex: Int): List[E]
}

/** Makes lists. */
@js("JavaListCompanion") object List {
  /** A list that cannot be changed. */
  def of[E](elements: E*): List[E]
}

/** A list in an array that grows. */
class ArrayList[E]() extends List[E] {
  /** An empty list. */
  def this(initialCapacity: Int)
  /** A copy. */
  def this(c: Collection[E])
}

/** Elements that leave in order of arrival. */
trait Queue[E] extends Collection[E] {
  /** Adds at the end. */
  @js("add") def offer(e: E): Boolean
  /** The first element, or null. */
  def peek(): E
  /** Removes the first element, or gives null. */
  def poll(): E
  /** The first element. */
  @js("getFirst") def element(): E
  /** Removes the first element. */
  @js("removeFirst") def remove(): E
}

/** A queue that works at both ends. */
trait Deque[E] extends Queue[E] {
  /** Adds at the front. */
  def addFirst(e: E): Unit
  /** Adds at the end. */
  @js("add") def addLast(e: E): Unit
  /** Adds at the front. */
  @js("addFirst") def offerFirst(e: E): Boolean
  /** Adds at the end. */
  @js("add") def offerLast(e: E): Boolean
  /** Adds at the front. */
  @js("addFirst") def push(e: E): Unit
  /** Removes the first element. */
  @js("removeFirst") def pop(): E
  /** The first element. */
  def getFirst(): E
  /** The last element. */
  def getLast(): E
  /** Removes the first element. */
  def removeFirst(): E
  /** Removes the last element. */
  def removeLast(): E
  /** The first element, or null. */
  @js("peek") def peekFirst(): E
  /** The last element, or null. */
  def peekLast(): E
  /** Removes the first element, or gives null. */
  @js("poll") def pollFirst(): E
  /** Removes the last element, or gives null. */
  def pollLast(): E
}

/** A list that is also a queue. */
class LinkedList[E]() extends List[E] with Deque[E] {
  /** A copy. */
  def this(c: Collection[E])
}

package java.util

/** Works on arrays. */
object Arrays {
  /** A list of fixed length. */
  def asList[T](a: T*): List[T]
  /** The elements in brackets. */
  @js("text") def toString[T](a: Array[T]): String
  /** The elements in brackets, at every level. */
  def deepToString[T](a: Array[T]): String
  /** Whether the elements are equal. */
  @js("same") def equals[T](a: Array[T], a2: Array[T]): Boolean
  /** The index in a sorted array, or -1 minus the place to insert. */
  def binarySearch[T](a: Array[T], key: T): Int
  /** A copy, cut or padded. */
  def copyOf[T](original: Array[T], newLength: Int): Array[T]
  /** A copy of a part. */
  def copyOfRange[T](original: Array[T], from: Int, to: Int): Array[T]
  /** Sets every element. */
  def fill[T](a: Array[T], value: T): Unit
  /** Sorts in place. */
  def sort[T](a: Array[T]): Unit
  /** Sorts in place in this order. */
  def sort[T <: AnyRef](a: Array[T], c: Comparator[T]): Unit
}

/** Works on Java's collections. */
object Collections {
  /** Sorts in place. */
  def sort[T](list: List[T]): Unit
  /** Sorts in place in this order. */
  def sort[T](list: List[T], c: Comparator[T]): Unit
  /** Reverses in place. */
  def reverse(list: List[_]): Unit
  /** Exchanges two elements. */
  def swap(list: List[_], i: Int, j: Int): Unit
  /** Shuffles in place. */
  def shuffle(list: List[_]): Unit
  /** Shuffles in place with this generator. */
  def shuffle(list: List[_], rnd: Random): Unit
  /** The greatest element. */
  def max[T](coll: Collection[T]): T
  /** The greatest element in this order. */
  def max[T](coll: Collection[T], comp: Comparator[T]): T
  /** The least element. */
  def min[T](coll: Collection[T]): T
  /** The least element in this order. */
  def min[T](coll: Collection[T], comp: Comparator[T]): T
  /** The index in a sorted list, or -1 minus the place to insert. */
  def binarySearch[T](list: List[T], key: T): Int
  /** How often an element occurs. */
  def frequency(c: Collection[_], o: Any): Int
  /** Adds these elements. */
  def addAll[T](c: Collection[T], elements: T*): Boolean
  /** The opposite of the natural order. */
  def reverseOrder[T](): Comparator[T]
  /** A list of nothing. */
  def emptyList[T](): List[T]
  /** A set of nothing. */
  def emptySet[T](): Set[T]
  /** A map of nothing. */
  def emptyMap[K, V](): Map[K, V]
  /** A list of one element. */
  def singletonList[T](o: T): List[T]
  /** A set of one element. */
  def singleton[T](o: T): Set[T]
  /** A map of one key. */
  def singletonMap[K, V](key: K, value: V): Map[K, V]
  /** A read-only view. */
  def unmodifiableList[T](list: List[T]): List[T]
}

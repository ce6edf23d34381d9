package scala

/** The parent of an object that lists named values. */
abstract class Enumeration(initial: Int = 0) extends Serializable {
  /** One of the values. */
  abstract class Value extends scala.math.Ordered[Value] with Serializable {
    /** Its number. */
    def id: Int
    def compare(that: Value): Int
  }
  /** The parent of values that carry more. */
  class Val(i: Int = -1, name: String = null) extends Value {
    /** A value with the next number. */
    def this(name: String)
  }
  /** Values in the order of their numbers. */
  abstract class ValueSet extends scala.collection.immutable.SortedSet[Value] {
    type Repr = ValueSet
  }
  /** A new value, named after its `val`. */
  protected def Value: Value
  /** A new value with this number. */
  protected def Value(i: Int): Value
  /** A new value with this name. */
  protected def Value(name: String): Value
  /** A new value with this number and name. */
  protected def Value(i: Int, name: String): Value
  /** All the values. */
  def values: ValueSet
  /** One more than the highest number. */
  def maxId: Int
  /** The value with this number. */
  def apply(x: Int): Value
  /** The value with this name. */
  def withName(s: String): Value
}

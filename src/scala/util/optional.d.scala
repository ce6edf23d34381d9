package java.util

/** Java's value that may be missing. */
final abstract class Optional[T] {
  /** Whether there is a value. */
  def isPresent(): Boolean
  /** Whether there is none. */
  def isEmpty(): Boolean
  /** The value. */
  def get(): T
  /** The value, or another. */
  def orElse(other: T): T
  /** The value, or a computed one. */
  def orElseGet(supplier: () => T): T
  /** A function of the value. */
  def map[U](mapper: T => U): Optional[U]
  /** The value if it passes a test. */
  def filter(predicate: T => Boolean): Optional[T]
  /** Runs a function on the value. */
  def ifPresent(action: T => Any): Unit
}

/** Makes Optionals. */
object Optional {
  /** Holds a value that is not null. */
  def of[T](value: T): Optional[T]
  /** Holds a value, or nothing for null. */
  def ofNullable[T](value: T): Optional[T]
  /** Holds nothing. */
  def empty[T](): Optional[T]
}

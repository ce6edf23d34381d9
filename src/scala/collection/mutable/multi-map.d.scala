package scala.collection.mutable

/** Mixed into a map of sets, binds several values to a key. */
trait MultiMap[A, B] {
  /** Adds a value to a key's set. */
  def addBinding(key: A, value: B): this.type
  /** Removes a value, and the key with its last one. */
  def removeBinding(key: A, value: B): this.type
  /** Whether one of a key's values passes a test. */
  def entryExists(key: A, p: B => Boolean): Boolean
}

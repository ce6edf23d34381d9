package java.util

/** A Java map. */
@js("JavaMap") trait Map[K, V] {
  /** The number of keys. */
  def size(): Int
  /** Whether it has no keys. */
  def isEmpty(): Boolean
  /** Whether it has this key. */
  def containsKey(key: Any): Boolean
  /** Whether it has this value. */
  def containsValue(value: Any): Boolean
  /** The value of a key, or null. */
  def get(key: Any): V
  /** The value of a key, or a default. */
  @js("get") def getOrDefault(key: Any, defaultValue: V): V
  /** Sets a value, and gives the old one or null. */
  def put(key: K, value: V): V
  /** Removes a key, and gives its value or null. */
  def remove(key: Any): V
  /** Adds another map's entries. */
  def putAll(m: Map[K, V]): Unit
  /** Sets a value unless there is one. */
  def putIfAbsent(key: K, value: V): V
  /** Sets a value if there is one. */
  def replace(key: K, value: V): V
  /** Sets a value, or combines it with the old one. */
  def merge(key: K, value: V, remappingFunction: (V, V) => V): V
  /** Sets a value from the old one. */
  def compute(key: K, remappingFunction: (K, V) => V): V
  /** The value of a key, made and kept if there is none. */
  def computeIfAbsent(key: K, mappingFunction: K => V): V
  /** Removes everything. */
  def clear(): Unit
  /** Runs a function on each key and value. */
  def forEach(action: (K, V) => Any): Unit
  /** The keys. */
  def keySet(): Set[K]
  /** The values. */
  def values(): Collection[V]
  /** The keys with their values. */
  def entrySet(): Set[Map.Entry[K, V]]
}

/** Holds the type of entries. */
@js("JavaMapCompanion") object Map {
  /** A key with its value. */
  trait Entry[K, V] {
    /** The key. */
    def getKey(): K
    /** The value. */
    def getValue(): V
    /** Changes the value in the map. */
    def setValue(value: V): V
  }
}

/** A map in the order of its hashes. */
class HashMap[K, V]() extends Map[K, V] {
  /** An empty map. */
  def this(initialCapacity: Int)
  /** A copy. */
  def this(m: Map[K, V])
}

/** A map in order of arrival. */
@inheritsConstructors class LinkedHashMap[K, V] extends HashMap[K, V]

/** A map in the order of its keys. */
trait SortedMap[K, V] extends Map[K, V]

/** A sorted map. */
class TreeMap[K, V]() extends SortedMap[K, V] {
  /** An empty map in this order. */
  def this(comparator: Comparator[K])
  /** A copy. */
  def this(m: Map[K, V])
  /** The least key. */
  def firstKey(): K
  /** The greatest key. */
  def lastKey(): K
  /** The entry of the least key, or null. */
  def firstEntry(): Map.Entry[K, V]
  /** The entry of the greatest key, or null. */
  def lastEntry(): Map.Entry[K, V]
  /** The greatest key up to this one, or null. */
  def floorKey(key: K): K
  /** The greatest key below this one, or null. */
  def lowerKey(key: K): K
  /** The least key from this one on, or null. */
  def ceilingKey(key: K): K
  /** The least key above this one, or null. */
  def higherKey(key: K): K
  /** A read-only copy of the entries below a key. */
  def headMap(toKey: K): SortedMap[K, V]
  /** A read-only copy of the entries from a key on. */
  def tailMap(fromKey: K): SortedMap[K, V]
  /** A read-only copy of the entries between two keys. */
  def subMap(fromKey: K, toKey: K): SortedMap[K, V]
}

/** Settings by name. */
class Properties() extends Map[AnyRef, AnyRef] {
  /** A setting, or a default. */
  def getProperty(key: String, defaultValue: String = null): String
  /** Changes a setting. */
  @js("put") def setProperty(key: String, value: String): AnyRef
  /** The names of the settings. */
  def stringPropertyNames(): Set[String]
}

package java.lang

/** The class of a value. */
abstract class Class[T] {
  /** The JVM's name. */
  def getName(): String
  /** The name without its package. */
  def getSimpleName(): String
  /** The name as Java code writes it. */
  def getTypeName(): String
  /** The name as Java code writes it. */
  @js("getTypeName") def getCanonicalName(): String
  /** The class of an array's elements, or null. */
  def getComponentType(): Class[_]
  /** Whether this is an array's class. */
  def isArray(): Boolean
  /** Whether this is `int` or its like. */
  def isPrimitive(): Boolean
  /** Whether a value is of this class. */
  def isInstance(obj: Any): Boolean
}

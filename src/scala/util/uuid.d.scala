package java.util

/** An identifier of 128 bits. */
final class UUID(mostSigBits: Long, leastSigBits: Long) extends Comparable[UUID] {
  /** The first half. */
  def getMostSignificantBits(): Long
  /** The second half. */
  def getLeastSignificantBits(): Long
  /** How it was made. */
  def version(): Int
}

/** Makes identifiers. */
object UUID {
  /** A random one. */
  def randomUUID(): UUID
  /** Reads one. */
  def fromString(name: String): UUID
  /** One that these bytes determine. */
  def nameUUIDFromBytes(name: Array[Byte]): UUID
}

package scala.collection.immutable

/** An indexed sequence, quick at both ends. */
final abstract class Vector[+A] extends IndexedSeq[A] {
  /** What operations give. */
  type CC[B] = Vector[B]
}
/** Makes one. */
object Vector extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Vector[B]
}

package scala.collection.immutable

/** A collection that never changes. */
trait Iterable[+A] extends scala.collection.Iterable[A] {
  /** What operations give. */
  type CC[B] = Iterable[B]
}
/** Makes one. */
object Iterable extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Iterable[B]
}

/** A sequence that never changes. */
trait Seq[+A] extends Iterable[A] with scala.collection.Seq[A] {
  /** What operations give. */
  type CC[B] = Seq[B]
}
/** Makes one. */
object Seq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Seq[B]
}

/** An indexed sequence that never changes. */
trait IndexedSeq[+A] extends Seq[A] with scala.collection.IndexedSeq[A] {
  /** What operations give. */
  type CC[B] = IndexedSeq[B]
}
/** Makes one. */
object IndexedSeq extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = IndexedSeq[B]
}

package scala.collection.immutable

/** A string as a sequence. */
final class WrappedString(self: String) extends IndexedSeq[Char] {
  /** What selections give. */
  type Repr = WrappedString
}

/** The operations of sequences, on a string. */
final abstract class StringOps extends scala.collection.SeqLike[Char] {
  /** What selections give. */
  type Repr = String
  /** Pairs characters with elements by position. */
  def zip[B](that: TraversableOnce[B]): IndexedSeq[(Char, B)]
  /** Pairs them, filling up the shorter side. */
  def zipAll[B](that: TraversableOnce[B], thisElem: Char, thatElem: B): IndexedSeq[(Char, B)]
  /** Pairs each character with its index. */
  def zipWithIndex: IndexedSeq[(Char, Int)]
  /** Every step of `foldLeft`. */
  def scanLeft[B](z: B)(op: (B, Char) => B): IndexedSeq[B]
}

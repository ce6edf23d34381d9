package scala.collection.mutable

/** An array as a sequence. */
abstract class WrappedArray[T] extends IndexedSeq[T] {
  /** What selections give. */
  type Repr = WrappedArray[T]
  /** The array. */
  val array: Array[T]
}

/** The operations of sequences, on an array. */
final abstract class ArrayOps[T] extends scala.collection.SeqLike[T] {
  /** What selections give. */
  type Repr = Array[T]
}

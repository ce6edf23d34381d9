package scala.collection.immutable

/** A linked list, quick at its front. */
sealed abstract class List[+A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = List[B]
  /** With an element in front. */
  def ::[B >: A](x: B): List[B]
  /** With a list in front. */
  def :::[B >: A](prefix: List[B]): List[B]
  /** With a list in front, reversed. */
  def reverse_:::[B >: A](prefix: List[B]): List[B]
}
/** Makes one. */
object List extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = List[B]
}

/** A list that has an element. */
@js("Cons") @className("scala.collection.immutable.$colon$colon")
final case class ::[B](@js("$head") hd: B, @js("$tail") tl: List[B]) extends List[B]
/** The empty list. */
case object Nil extends List[Nothing]

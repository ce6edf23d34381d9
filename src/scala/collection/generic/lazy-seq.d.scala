package scala.collection

/** Applies its operations each time that an element is asked for. */
abstract class SeqView[+A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = SeqView[B]
  /** The elements, computed. */
  def force: Seq[A]
}

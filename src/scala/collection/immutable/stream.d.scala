package scala.collection.immutable

/** A list whose tail is computed when first asked for. */
abstract class Stream[+A] extends Seq[A] {
  /** What operations give. */
  type CC[B] = Stream[B]
  /** Computes every element. */
  def force: Stream[A]
  /** These elements and then, lazily, those. */
  def append[B >: A](rest: => TraversableOnce[B]): Stream[B]
}

/** Makes streams. */
object Stream extends scala.collection.generic.SeqFactory {
  /** What it makes. */
  type CC[B] = Stream[B]
  /** The empty stream. */
  val Empty: Stream[Nothing]
  /** Counts without end. */
  def from(start: Int, step: Int = 1): Stream[Int]
  /** Evaluates `elem` without end. */
  def continually[A](elem: => A): Stream[A]
  /** `start`, `f(start)` and so on without end. */
  @js("iterateForever") def iterate[A](start: A)(f: A => A): Stream[A]
  /** Adds `#::`. */
  implicit def consWrapper[A](stream: => Stream[A]): ConsWrapper[A]
  /** A stream's cell. */
  object cons {
    /** Makes one. */
    def apply[A](hd: A, tl: => Stream[A]): Stream[A]
    /** Matches its head and tail. */
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])]
  }
}

/** A stream that is not yet evaluated. */
abstract class ConsWrapper[A] {
  /** With an element in front. */
  def #::[B >: A](hd: B): Stream[B]
  /** With a stream in front. */
  def #:::[B >: A](prefix: Stream[B]): Stream[B]
}

/** The pattern of a stream that has an element. */
@js("StreamCons") object #:: {
  /** Matches its head and tail. */
  def unapply[A](xs: Stream[A]): Option[(A, Stream[A])]
}

package scala

/** A value that may be absent. */
sealed abstract class Option[+A] extends Product with Serializable {
  /** Whether this is None. */
  def isEmpty: Boolean
  /** Whether there is a value. */
  def isDefined: Boolean
  /** Whether there is a value. */
  @js("isDefined") def nonEmpty: Boolean
  /** The value; throws for None. */
  def get: A
  /** The value, or else `default`. */
  def getOrElse[B >: A](default: => B): B
  /** The value, or else null. */
  def orNull: A
  /** This if it has a value, or else `alternative`. */
  def orElse[B >: A](alternative: => Option[B]): Option[B]
  /** Applies `f` to the value. */
  def map[B](f: A => B): Option[B]
  /** Applies a function that may give nothing. */
  def flatMap[B](f: A => Option[B]): Option[B]
  /** The option inside. */
  def flatten[B](implicit ev: A <:< Option[B]): Option[B]
  /** `f` of the value, or else `ifEmpty`. */
  def fold[B](ifEmpty: => B)(f: A => B): B
  /** Keeps a value that passes. */
  def filter(p: A => Boolean): Option[A]
  /** Keeps a value that passes, as a guard in a `for` does. */
  @js("filter") def withFilter(p: A => Boolean): Option[A]
  /** Keeps a value that fails. */
  def filterNot(p: A => Boolean): Option[A]
  /** Whether the value is this one. */
  def contains[A1 >: A](elem: A1): Boolean
  /** Whether there is a value and it passes. */
  def exists(p: A => Boolean): Boolean
  /** Whether there is no value or it passes. */
  def forall(p: A => Boolean): Boolean
  /** Runs `f` on the value. */
  def foreach[U](f: A => U): Unit
}

/** Makes options. */
object Option {
  /** None for null, or else Some. */
  def apply[A](x: A): Option[A]
  /** None. */
  def empty[A]: Option[A]
}

/** A value that is there. */
final case class Some[+A](value: A) extends Option[A]
/** No value. */
case object None extends Option[Nothing]

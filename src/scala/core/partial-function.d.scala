package scala

/** A function that is defined for some arguments only. */
trait PartialFunction[-A, +B] extends (A => B) {
  /** The result for an argument. */
  @abstract def apply(x: A): B
  /** Whether there is a result for this argument. */
  @abstract def isDefinedAt(x: A): Boolean
}

/** What follows from `apply` and `isDefinedAt`. */
@extension("partialFunctionMembers") trait PartialFunction[A, B] {
  /** The result, or else that of `default`. */
  def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1
  /** A function that gives None where this is not defined. */
  def lift: A => Option[B]
  /** Falls back on `that`. */
  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1]
  /** Applies `k` to each result. */
  def andThen[C](k: B => C): PartialFunction[A, C]
}

/** Options and partial functions. */
@extension("optionCases") class Option[A] {
  /** The result of `pf`, where it is defined. */
  def collect[B](pf: PartialFunction[A, B]): Option[B]
}

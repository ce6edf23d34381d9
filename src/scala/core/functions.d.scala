package scala

/** Composition. */
@extension("function1Members") trait Function1[T1, R] {
  /** Applies this and then `g`. */
  def andThen[A](g: R => A): T1 => A
  /** Applies `g` and then this. */
  def compose[A](g: A => T1): A => R
}
/** Other ways to pass two arguments. */
@extension("function2Members") trait Function2[T1, T2, R] {
  /** Takes them one at a time. */
  def curried: T1 => T2 => R
  /** Takes them as a tuple. */
  def tupled: ((T1, T2)) => R
}
/** Other ways to pass three arguments. */
@extension("function3Members") trait Function3[T1, T2, T3, R] {
  /** Takes them one at a time. */
  def curried: T1 => T2 => T3 => R
  /** Takes them as a tuple. */
  def tupled: ((T1, T2, T3)) => R
}
/** Other ways to pass four arguments. */
@extension("function4Members") trait Function4[T1, T2, T3, T4, R] {
  /** Takes them one at a time. */
  def curried: T1 => T2 => T3 => T4 => R
  /** Takes them as a tuple. */
  def tupled: ((T1, T2, T3, T4)) => R
}

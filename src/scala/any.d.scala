package scala

/** What every value has. */
@extension("anyMembers") class Any {
  /** The class of this value. */
  def getClass(): Class[_]
  /** This value in a `printf` format. */
  def formatted(fmtstr: String): String
}

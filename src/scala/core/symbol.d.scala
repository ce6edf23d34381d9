package scala

/** An interned name, written `'name`. */
@js("ScalaSymbol") abstract class Symbol extends Serializable {
  /** The name without its quote. */
  val name: String
}

/** Makes symbols. */
@js("ScalaSymbol") object Symbol {
  /** The symbol of this name. */
  def apply(name: String): Symbol
  /** Matches a symbol's name. */
  def unapply(symbol: Symbol): Option[String]
}

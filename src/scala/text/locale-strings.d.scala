package java.lang {
  /** The methods that take a locale. */
  @extension("localStringMembers") class String {
    /** In capitals. */
    @js("upperCaseIn") def toUpperCase(locale: java.util.Locale): String
    /** In small letters. */
    @js("lowerCaseIn") def toLowerCase(locale: java.util.Locale): String
    /** Fills in this format. */
    def formatLocal(l: java.util.Locale, args: Any*): String
  }
}

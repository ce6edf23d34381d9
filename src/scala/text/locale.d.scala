package java.util {
  /** A language and a country; only English ones are offered. */
  final abstract class Locale {
    /** The language's code. */
    def getLanguage(): String
    /** The country's code. */
    def getCountry(): String
  }

  /** The locales. */
  object Locale {
    /** No language in particular. */
    val ROOT: Locale
    /** English. */
    val ENGLISH: Locale
    /** The English of the United States. */
    val US: Locale
    /** The English of the United Kingdom. */
    @unsupported("Dates and numbers are written as in Locale.US.") val UK: Locale
    /** The one in use, `US`. */
    def getDefault(): Locale
  }
}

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

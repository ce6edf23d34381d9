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

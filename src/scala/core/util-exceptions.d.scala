package java.util {
  /** An element that is not there. */
  @inheritsConstructors class NoSuchElementException extends RuntimeException
  /** A faulty format. */
  @inheritsConstructors class IllegalFormatException extends IllegalArgumentException
  /** A value that does not suit its format. */
  @inheritsConstructors class IllegalFormatConversionException extends IllegalFormatException
  /** A format with too few values. */
  @inheritsConstructors class MissingFormatArgumentException extends IllegalFormatException
  /** A format with an unknown letter. */
  @inheritsConstructors class UnknownFormatConversionException extends IllegalFormatException
  /** A precision where none is allowed. */
  @inheritsConstructors class IllegalFormatPrecisionException extends IllegalFormatException
}

package java.util.regex {
  /** A faulty regular expression. */
  @inheritsConstructors class PatternSyntaxException extends IllegalArgumentException
}

package java.time {
  /** A date or time that cannot be. */
  @inheritsConstructors class DateTimeException extends RuntimeException
}
package java.time.format {
  /** Text that is no date or time of the expected form. */
  @inheritsConstructors class DateTimeParseException extends java.time.DateTimeException
}
package java.time.temporal {
  /** A unit or field that the value does not have. */
  @inheritsConstructors class UnsupportedTemporalTypeException extends java.time.DateTimeException
}
package java.time.zone {
  /** No zone has this id. */
  @inheritsConstructors class ZoneRulesException extends java.time.DateTimeException
}
package java.text {
  /** Text that does not fit a format. */
  @inheritsConstructors class ParseException extends Exception
}

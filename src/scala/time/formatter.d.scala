package java.time.format

/** Writes and reads dates and times. */
class DateTimeFormatter private () {
  /** A value's text. */
  def format(temporal: java.time.temporal.Temporal): String
  /** A formatter that shows instants on this zone's clock. */
  def withZone(zone: java.time.ZoneId): DateTimeFormatter
}
object DateTimeFormatter {
  /** The formatter of a pattern such as dd/MM/yyyy. */
  def ofPattern(pattern: String, locale: java.util.Locale = null): DateTimeFormatter
  /** As in 20200131. */
  val BASIC_ISO_DATE: DateTimeFormatter
  /** As in 2020-01-31. */
  val ISO_LOCAL_DATE: DateTimeFormatter
  /** As in 10:15:30. */
  val ISO_LOCAL_TIME: DateTimeFormatter
  /** As in 2020-01-31T10:15:30. */
  val ISO_LOCAL_DATE_TIME: DateTimeFormatter
  /** As in 2020-01-31, with any offset. */
  val ISO_DATE: DateTimeFormatter
  /** As in 10:15:30, with any offset. */
  val ISO_TIME: DateTimeFormatter
  /** As in 2020-01-31T10:15:30, with any offset and zone. */
  val ISO_DATE_TIME: DateTimeFormatter
  /** As in 2020-01-31T10:15:30+01:00. */
  val ISO_OFFSET_DATE_TIME: DateTimeFormatter
  /** As in 2020-01-31T10:15:30+01:00[Europe/Madrid]. */
  val ISO_ZONED_DATE_TIME: DateTimeFormatter
}

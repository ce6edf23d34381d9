package java.util {
  /** An instant whose fields can be read and changed. */
  class Calendar private () {
    /** A field; months count from 0. */
    def get(field: Int): Int
    /** Sets a field. */
    def set(field: Int, value: Int): Unit
    /** Sets the fields that are given. */
    @js("setAll") def set(year: Int, month: Int, date: Int, hourOfDay: Int = 0, minute: Int = 0, second: Int = 0): Unit
    /** Adds to a field. */
    def add(field: Int, amount: Int): Unit
    /** The last day of the month. */
    def getActualMaximum(field: Int): Int
    /** Its instant. */
    def getTime(): Date
    /** Moves to an instant. */
    def setTime(date: Date): Unit
    /** The milliseconds since 1970 began in UTC. */
    def getTimeInMillis(): Long
    /** Moves to an instant. */
    def setTimeInMillis(millis: Long): Unit
    /** Its zone. */
    def getTimeZone(): TimeZone
    /** Sets its zone. */
    def setTimeZone(value: TimeZone): Unit
  }
  object Calendar {
    /** The present, on this machine's clock. */
    def getInstance(): Calendar
    /** The present, on a zone's clock. */
    def getInstance(zone: TimeZone): Calendar
    /** The field for the year. */
    val YEAR: Int
    /** The field for the month. */
    val MONTH: Int
    /** The field for the week of year. */
    val WEEK_OF_YEAR: Int
    /** The field for the date. */
    val DATE: Int
    /** The field for the day of month. */
    val DAY_OF_MONTH: Int
    /** The field for the day of year. */
    val DAY_OF_YEAR: Int
    /** The field for the day of week. */
    val DAY_OF_WEEK: Int
    /** The field for the half of the day. */
    val AM_PM: Int
    /** The field for the hour. */
    val HOUR: Int
    /** The field for the hour of day. */
    val HOUR_OF_DAY: Int
    /** The field for the minute. */
    val MINUTE: Int
    /** The field for the second. */
    val SECOND: Int
    /** The field for the millisecond. */
    val MILLISECOND: Int
    /** Before noon. */
    val AM: Int
    /** From noon on. */
    val PM: Int
    /** January. */
    val JANUARY: Int
    /** February. */
    val FEBRUARY: Int
    /** March. */
    val MARCH: Int
    /** April. */
    val APRIL: Int
    /** May. */
    val MAY: Int
    /** June. */
    val JUNE: Int
    /** July. */
    val JULY: Int
    /** August. */
    val AUGUST: Int
    /** September. */
    val SEPTEMBER: Int
    /** October. */
    val OCTOBER: Int
    /** November. */
    val NOVEMBER: Int
    /** December. */
    val DECEMBER: Int
    /** Monday. */
    val MONDAY: Int
    /** Tuesday. */
    val TUESDAY: Int
    /** Wednesday. */
    val WEDNESDAY: Int
    /** Thursday. */
    val THURSDAY: Int
    /** Friday. */
    val FRIDAY: Int
    /** Saturday. */
    val SATURDAY: Int
    /** Sunday. */
    val SUNDAY: Int
  }
}

package java.text {
  /** Writes and reads Dates by a pattern. */
  class SimpleDateFormat(pattern: String, locale: java.util.Locale = null) extends java.io.Serializable {
    /** The text of a Date, or of milliseconds since 1970. */
    def format(date: Any): String
    /** The Date that a text starts with. */
    def parse(source: String): java.util.Date
    /** Sets the clock that is used. */
    def setTimeZone(zone: java.util.TimeZone): Unit
    /** Whether a field that is too large runs over into the next. */
    def setLenient(lenient: Boolean): Unit
    /** The pattern. */
    def toPattern(): String
  }
}

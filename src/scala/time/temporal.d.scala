package java.time.temporal {
  /** A date, a time or an instant. */
  trait Temporal extends java.io.Serializable {
    /** So many units later. */
    def plus(amountToAdd: Long, unit: ChronoUnit): this.type
    /** So much later. */
    def plus(amount: TemporalAmount): this.type
    /** So many units earlier. */
    def minus(amountToSubtract: Long, unit: ChronoUnit): this.type
    /** So much earlier. */
    def minus(amount: TemporalAmount): this.type
    /** The whole units from here to there. */
    def until(end: Temporal, unit: ChronoUnit): Long
  }
  /** A value on a line of time. */
  trait InOrder[T] extends Temporal with Comparable[T] {
    /** Whether this is earlier. */
    def isBefore(other: T): Boolean
    /** Whether this is later. */
    def isAfter(other: T): Boolean
    /** Whether neither is earlier. */
    def isEqual(other: T): Boolean
    /** Negative, zero or positive as this is earlier, the same or later. */
    def compareTo(other: T): Int
  }
  /** A value that a formatter can write. */
  trait Formatted extends Temporal {
    /** Its text in a format. */
    def format(formatter: java.time.format.DateTimeFormatter): String
  }
  /** A value with a date. */
  trait DateFields[T] extends Formatted {
    /** The year. */
    def getYear(): Int
    /** The month. */
    def getMonth(): java.time.Month
    /** The month, from 1. */
    def getMonthValue(): Int
    /** The day of the month. */
    def getDayOfMonth(): Int
    /** The day of the year. */
    def getDayOfYear(): Int
    /** The day of the week. */
    def getDayOfWeek(): java.time.DayOfWeek
    /** In another year. */
    def withYear(year: Int): T
    /** In another month. */
    def withMonth(month: Int): T
    /** On another day of the month. */
    def withDayOfMonth(dayOfMonth: Int): T
    /** With so many years added. */
    def plusYears(amount: Long): T
    /** With so many years taken away. */
    def minusYears(amount: Long): T
    /** With so many months added. */
    def plusMonths(amount: Long): T
    /** With so many months taken away. */
    def minusMonths(amount: Long): T
    /** With so many weeks added. */
    def plusWeeks(amount: Long): T
    /** With so many weeks taken away. */
    def minusWeeks(amount: Long): T
    /** With so many days added. */
    def plusDays(amount: Long): T
    /** With so many days taken away. */
    def minusDays(amount: Long): T
  }
  /** A value with a time of day. */
  trait TimeFields[T] extends Formatted {
    /** The hour. */
    def getHour(): Int
    /** At another hour. */
    def withHour(value: Int): T
    /** The minute. */
    def getMinute(): Int
    /** At another minute. */
    def withMinute(value: Int): T
    /** The second. */
    def getSecond(): Int
    /** At another second. */
    def withSecond(value: Int): T
    /** The nano. */
    def getNano(): Int
    /** At another nano. */
    def withNano(value: Int): T
    /** With so many hours added. */
    def plusHours(amount: Long): T
    /** With so many hours taken away. */
    def minusHours(amount: Long): T
    /** With so many minutes added. */
    def plusMinutes(amount: Long): T
    /** With so many minutes taken away. */
    def minusMinutes(amount: Long): T
    /** With so many seconds added. */
    def plusSeconds(amount: Long): T
    /** With so many seconds taken away. */
    def minusSeconds(amount: Long): T
    /** With so many nanos added. */
    def plusNanos(amount: Long): T
    /** With so many nanos taken away. */
    def minusNanos(amount: Long): T
    /** With the smaller units at zero. */
    def truncatedTo(unit: ChronoUnit): T
  }
}

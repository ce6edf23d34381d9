package java.time {
  /** A month of the year. */
  class Month private () extends Comparable[Month] {
    /** Its name in capitals. */
    def name(): String
    /** Its position, from 0. */
    def ordinal(): Int
    /** Orders by position. */
    def compareTo(that: Month): Int
    /** Its number, from 1. */
    def getValue(): Int
    /** The one so many later. */
    def plus(steps: Long): Month
    /** The one so many earlier. */
    def minus(steps: Long): Month
    /** The number of its days. */
    def length(leapYear: Boolean): Int
  }
  object Month {
    /** January. */
    val JANUARY: Month
    /** February. */
    val FEBRUARY: Month
    /** March. */
    val MARCH: Month
    /** April. */
    val APRIL: Month
    /** May. */
    val MAY: Month
    /** June. */
    val JUNE: Month
    /** July. */
    val JULY: Month
    /** August. */
    val AUGUST: Month
    /** September. */
    val SEPTEMBER: Month
    /** October. */
    val OCTOBER: Month
    /** November. */
    val NOVEMBER: Month
    /** December. */
    val DECEMBER: Month
    /** All of them, in order. */
    def values(): Array[Month]
    /** The one of this name. */
    def valueOf(name: String): Month
    /** The one of this number, from 1. */
    def of(value: Int): Month
  }
  /** A day of the week. */
  class DayOfWeek private () extends Comparable[DayOfWeek] {
    /** Its name in capitals. */
    def name(): String
    /** Its position, from 0. */
    def ordinal(): Int
    /** Orders by position. */
    def compareTo(that: DayOfWeek): Int
    /** Its number, from 1. */
    def getValue(): Int
    /** The one so many later. */
    def plus(steps: Long): DayOfWeek
    /** The one so many earlier. */
    def minus(steps: Long): DayOfWeek
  }
  object DayOfWeek {
    /** Monday. */
    val MONDAY: DayOfWeek
    /** Tuesday. */
    val TUESDAY: DayOfWeek
    /** Wednesday. */
    val WEDNESDAY: DayOfWeek
    /** Thursday. */
    val THURSDAY: DayOfWeek
    /** Friday. */
    val FRIDAY: DayOfWeek
    /** Saturday. */
    val SATURDAY: DayOfWeek
    /** Sunday. */
    val SUNDAY: DayOfWeek
    /** All of them, in order. */
    def values(): Array[DayOfWeek]
    /** The one of this name. */
    def valueOf(name: String): DayOfWeek
    /** The one of this number, from 1. */
    def of(value: Int): DayOfWeek
  }
}

package java.time.temporal {
  /** A unit of the clock or the calendar. */
  class ChronoUnit private () extends Comparable[ChronoUnit] {
    /** Its name in capitals. */
    def name(): String
    /** Its position, from 0. */
    def ordinal(): Int
    /** Orders by position. */
    def compareTo(that: ChronoUnit): Int
    /** The whole units from one to the other. */
    def between(start: Temporal, end: Temporal): Long
    /** Whether it is a day or longer. */
    def isDateBased(): Boolean
  }
  object ChronoUnit {
    /** Nanos. */
    val NANOS: ChronoUnit
    /** Micros. */
    val MICROS: ChronoUnit
    /** Millis. */
    val MILLIS: ChronoUnit
    /** Seconds. */
    val SECONDS: ChronoUnit
    /** Minutes. */
    val MINUTES: ChronoUnit
    /** Hours. */
    val HOURS: ChronoUnit
    /** Days. */
    val DAYS: ChronoUnit
    /** Weeks. */
    val WEEKS: ChronoUnit
    /** Months. */
    val MONTHS: ChronoUnit
    /** Years. */
    val YEARS: ChronoUnit
    /** Decades. */
    val DECADES: ChronoUnit
    /** Centuries. */
    val CENTURIES: ChronoUnit
    /** All of them, in order. */
    def values(): Array[ChronoUnit]
    /** The one of this name. */
    def valueOf(name: String): ChronoUnit
  }
}

package java.util.concurrent {
  /** A unit of the clock. */
  class TimeUnit private () extends Comparable[TimeUnit] {
    /** Its name in capitals. */
    def name(): String
    /** Its position, from 0. */
    def ordinal(): Int
    /** Orders by position. */
    def compareTo(that: TimeUnit): Int
    /** So many of this unit, in whole nanos. */
    def toNanos(duration: Long): Long
    /** So many of this unit, in whole micros. */
    def toMicros(duration: Long): Long
    /** So many of this unit, in whole millis. */
    def toMillis(duration: Long): Long
    /** So many of this unit, in whole seconds. */
    def toSeconds(duration: Long): Long
    /** So many of this unit, in whole minutes. */
    def toMinutes(duration: Long): Long
    /** So many of this unit, in whole hours. */
    def toHours(duration: Long): Long
    /** So many of this unit, in whole days. */
    def toDays(duration: Long): Long
    /** So many of another unit, in this one. */
    def convert(sourceDuration: Long, sourceUnit: TimeUnit): Long
    /** Waits so many of this unit. */
    def sleep(timeout: Long): Unit
  }
  object TimeUnit {
    /** Nanoseconds. */
    val NANOSECONDS: TimeUnit
    /** Microseconds. */
    val MICROSECONDS: TimeUnit
    /** Milliseconds. */
    val MILLISECONDS: TimeUnit
    /** Seconds. */
    val SECONDS: TimeUnit
    /** Minutes. */
    val MINUTES: TimeUnit
    /** Hours. */
    val HOURS: TimeUnit
    /** Days. */
    val DAYS: TimeUnit
    /** All of them, in order. */
    def values(): Array[TimeUnit]
    /** The one of this name. */
    def valueOf(name: String): TimeUnit
  }
}

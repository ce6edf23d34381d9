package java.time {
  import java.time.format.DateTimeFormatter
  import java.time.temporal.{ChronoUnit, DateFields, InOrder, TimeFields}

  /** A day, in no zone. */
  class LocalDate private () extends DateFields[LocalDate] with InOrder[LocalDate] {
    /** Whether its year has 366 days. */
    def isLeapYear(): Boolean
    /** The days in its month. */
    def lengthOfMonth(): Int
    /** The days in its year. */
    def lengthOfYear(): Int
    /** The days since 1970 began. */
    def toEpochDay(): Long
    /** The period from here to there. */
    @js("periodUntil") def until(end: LocalDate): Period
    /** This day at a time. */
    def atTime(hour: Int, minute: Int, second: Int = 0): LocalDateTime
    /** This day at a time. */
    def atTime(time: LocalTime): LocalDateTime
    /** This day at midnight. */
    def atStartOfDay(): LocalDateTime
    /** The start of this day in a zone. */
    def atStartOfDay(zone: ZoneId): ZonedDateTime
  }
  object LocalDate {
    /** The present, on this machine's clock. */
    def now(): LocalDate
    /** The present, on a zone's clock. */
    def now(zone: ZoneId): LocalDate
    /** Reads ISO 8601, or the formatter's form. */
    def parse(text: CharSequence, formatter: DateTimeFormatter = null): LocalDate
    /** The day of these parts. */
    def of(year: Int, month: Int, dayOfMonth: Int): LocalDate
    /** The day of these parts. */
    def of(year: Int, month: Month, dayOfMonth: Int): LocalDate
    /** The day so many after 1970-01-01. */
    def ofEpochDay(epochDay: Long): LocalDate
  }

  /** A time of day, in no zone. */
  class LocalTime private () extends TimeFields[LocalTime] with InOrder[LocalTime] {
    /** The seconds since midnight. */
    def toSecondOfDay(): Int
  }
  object LocalTime {
    /** The present, on this machine's clock. */
    def now(): LocalTime
    /** The present, on a zone's clock. */
    def now(zone: ZoneId): LocalTime
    /** Reads ISO 8601, or the formatter's form. */
    def parse(text: CharSequence, formatter: DateTimeFormatter = null): LocalTime
    /** The time of these parts. */
    def of(hour: Int, minute: Int, second: Int = 0, nanoOfSecond: Int = 0): LocalTime
    /** 00:00. */
    val MIDNIGHT: LocalTime
    /** 12:00. */
    val NOON: LocalTime
  }

  /** A day and a time, in no zone. */
  class LocalDateTime private () extends DateFields[LocalDateTime] with TimeFields[LocalDateTime] with InOrder[LocalDateTime] {
    /** Its date. */
    def toLocalDate(): LocalDate
    /** Its time of day. */
    def toLocalTime(): LocalTime
    /** When a zone's clock shows this. */
    def atZone(zone: ZoneId): ZonedDateTime
    /** When a clock at this offset shows this. */
    def toInstant(offset: ZoneOffset): Instant
    /** That instant, in seconds since 1970 began. */
    def toEpochSecond(offset: ZoneOffset): Long
  }
  object LocalDateTime {
    /** The present, on this machine's clock. */
    def now(): LocalDateTime
    /** The present, on a zone's clock. */
    def now(zone: ZoneId): LocalDateTime
    /** Reads ISO 8601, or the formatter's form. */
    def parse(text: CharSequence, formatter: DateTimeFormatter = null): LocalDateTime
    /** The value of these parts. */
    def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int, second: Int = 0, nanoOfSecond: Int = 0): LocalDateTime
    /** The value of these parts. */
    def of(year: Int, month: Month, dayOfMonth: Int, hour: Int, minute: Int, second: Int = 0, nanoOfSecond: Int = 0): LocalDateTime
    /** A day at a time. */
    @js("joining") def of(date: LocalDate, time: LocalTime): LocalDateTime
    /** What a zone's clock shows at an instant. */
    def ofInstant(instant: Instant, zone: ZoneId): LocalDateTime
  }

  /** An instant on a zone's clock. */
  class ZonedDateTime private () extends DateFields[ZonedDateTime] with TimeFields[ZonedDateTime] with InOrder[ZonedDateTime] {
    /** Its date. */
    def toLocalDate(): LocalDate
    /** Its time of day. */
    def toLocalTime(): LocalTime
    /** Its date and time. */
    def toLocalDateTime(): LocalDateTime
    /** Its instant. */
    def toInstant(): Instant
    /** The seconds since 1970 began in UTC. */
    def toEpochSecond(): Long
    /** Its zone. */
    def getZone(): ZoneId
    /** Its distance from UTC. */
    def getOffset(): ZoneOffset
    /** The same instant on another clock. */
    def withZoneSameInstant(zone: ZoneId): ZonedDateTime
    /** When another clock shows the same. */
    def withZoneSameLocal(zone: ZoneId): ZonedDateTime
  }
  object ZonedDateTime {
    /** The present, on this machine's clock. */
    def now(): ZonedDateTime
    /** The present, on a zone's clock. */
    def now(zone: ZoneId): ZonedDateTime
    /** Reads ISO 8601, or the formatter's form. */
    def parse(text: CharSequence, formatter: DateTimeFormatter = null): ZonedDateTime
    /** When a zone's clock shows this. */
    def of(localDateTime: LocalDateTime, zone: ZoneId): ZonedDateTime
    /** An instant on a zone's clock. */
    def ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime
  }

  /** A point in time. */
  class Instant private () extends InOrder[Instant] {
    /** The seconds since 1970 began in UTC. */
    def getEpochSecond(): Long
    /** The nanoseconds beyond those. */
    def getNano(): Int
    /** The milliseconds since 1970 began in UTC. */
    def toEpochMilli(): Long
    /** With so many seconds added. */
    def plusSeconds(amount: Long): Instant
    /** With so many seconds taken away. */
    def minusSeconds(amount: Long): Instant
    /** With so many millis added. */
    def plusMillis(amount: Long): Instant
    /** With so many millis taken away. */
    def minusMillis(amount: Long): Instant
    /** With so many nanos added. */
    def plusNanos(amount: Long): Instant
    /** With so many nanos taken away. */
    def minusNanos(amount: Long): Instant
    /** With the smaller units at zero. */
    def truncatedTo(unit: ChronoUnit): Instant
    /** This instant on a zone's clock. */
    def atZone(zone: ZoneId): ZonedDateTime
  }
  object Instant {
    /** When 1970 began in UTC. */
    val EPOCH: Instant
    /** The present. */
    def now(): Instant
    /** So many milliseconds after the epoch. */
    def ofEpochMilli(epochMilli: Long): Instant
    /** So many seconds after the epoch. */
    def ofEpochSecond(epochSecond: Long, nanoAdjustment: Long = 0): Instant
    /** Reads a text such as 2020-01-31T10:15:30Z. */
    def parse(text: CharSequence): Instant
  }
}

package java.util {
  @extension("dateConversions") class Date {
    /** The same instant for `java.time`. */
    def toInstant(): java.time.Instant
  }
  @extension("dateMakers") object Date {
    /** The same instant, to the millisecond. */
    def from(instant: java.time.Instant): Date
  }
}

package java.sql {
  @extension("sqlDateConversions") class Date {
    /** The same day for `java.time`. */
    def toLocalDate(): java.time.LocalDate
  }
  @extension("sqlDateMakers") object Date {
    /** The same day. */
    @js("ofLocal") def valueOf(date: java.time.LocalDate): Date
  }
  @extension("timestampConversions") class Timestamp {
    /** What this machine's clock shows then. */
    def toLocalDateTime(): java.time.LocalDateTime
  }
  @extension("timestampMakers") object Timestamp {
    /** The same instant. */
    def from(instant: java.time.Instant): Timestamp
    /** When this machine's clock shows this. */
    @js("ofLocal") def valueOf(dateTime: java.time.LocalDateTime): Timestamp
  }
}

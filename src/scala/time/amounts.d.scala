package java.time.temporal {
  /** A Duration or a Period. */
  trait TemporalAmount
}

package java.time {
  import java.time.temporal.{ChronoUnit, Temporal, TemporalAmount}

  /** A length of time on the clock. */
  class Duration private () extends TemporalAmount with Comparable[Duration] {
    /** Its seconds, rounded down. */
    def getSeconds(): Long
    /** The nanoseconds beyond those. */
    def getNano(): Int
    /** Its length in whole days. */
    def toDays(): Long
    /** Its length in whole hours. */
    def toHours(): Long
    /** Its length in whole minutes. */
    def toMinutes(): Long
    /** Its length in whole seconds. */
    def toSeconds(): Long
    /** Its length in whole millis. */
    def toMillis(): Long
    /** Its length in whole nanos. */
    def toNanos(): Long
    /** With so many days added. */
    def plusDays(amount: Long): Duration
    /** With so many days taken away. */
    def minusDays(amount: Long): Duration
    /** With so many hours added. */
    def plusHours(amount: Long): Duration
    /** With so many hours taken away. */
    def minusHours(amount: Long): Duration
    /** With so many minutes added. */
    def plusMinutes(amount: Long): Duration
    /** With so many minutes taken away. */
    def minusMinutes(amount: Long): Duration
    /** With so many seconds added. */
    def plusSeconds(amount: Long): Duration
    /** With so many seconds taken away. */
    def minusSeconds(amount: Long): Duration
    /** With so many millis added. */
    def plusMillis(amount: Long): Duration
    /** With so many millis taken away. */
    def minusMillis(amount: Long): Duration
    /** With so many nanos added. */
    def plusNanos(amount: Long): Duration
    /** With so many nanos taken away. */
    def minusNanos(amount: Long): Duration
    /** The sum. */
    def plus(duration: Duration): Duration
    /** The difference. */
    def minus(duration: Duration): Duration
    /** A multiple. */
    def multipliedBy(multiplicand: Long): Duration
    /** A fraction. */
    def dividedBy(divisor: Long): Duration
    /** With the other sign. */
    def negated(): Duration
    /** Without its sign. */
    def abs(): Duration
    /** Whether it is below zero. */
    def isNegative(): Boolean
    /** Whether it is zero. */
    def isZero(): Boolean
    /** Orders by length. */
    def compareTo(that: Duration): Int
  }
  object Duration {
    /** No time. */
    val ZERO: Duration
    /** So many of a unit. */
    def of(amount: Long, unit: ChronoUnit): Duration
    /** So many days. */
    def ofDays(amount: Long): Duration
    /** So many hours. */
    def ofHours(amount: Long): Duration
    /** So many minutes. */
    def ofMinutes(amount: Long): Duration
    /** So many seconds. */
    def ofSeconds(amount: Long): Duration
    /** So many millis. */
    def ofMillis(amount: Long): Duration
    /** So many nanos. */
    def ofNanos(amount: Long): Duration
    /** The time from one to the other. */
    def between(start: Temporal, end: Temporal): Duration
  }

  /** Years, months and days. */
  class Period private () extends TemporalAmount {
    /** Its years. */
    def getYears(): Int
    /** Its months. */
    def getMonths(): Int
    /** Its days. */
    def getDays(): Int
    /** Its years and months, in months. */
    def toTotalMonths(): Long
    /** Whether any part is below zero. */
    def isNegative(): Boolean
    /** Whether every part is zero. */
    def isZero(): Boolean
  }
  object Period {
    /** No time. */
    val ZERO: Period
    /** The period of these parts. */
    def of(years: Int, months: Int, days: Int): Period
    /** So many years. */
    def ofYears(amount: Int): Period
    /** So many months. */
    def ofMonths(amount: Int): Period
    /** So many weeks. */
    def ofWeeks(amount: Int): Period
    /** So many days. */
    def ofDays(amount: Int): Period
    /** The period from one day to another. */
    def between(start: LocalDate, end: LocalDate): Period
  }
}

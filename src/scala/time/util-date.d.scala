package java.util {
  /** An instant, to the millisecond. */
  class Date(date: Long) extends Comparable[Date] with java.io.Serializable {
    /** The present instant. */
    def this()
    /** Milliseconds since 1970 began in UTC. */
    def getTime(): Long
    /** Whether this is earlier. */
    def before(when: Date): Boolean
    /** Whether this is later. */
    def after(when: Date): Boolean
    /** Negative, zero or positive as this is earlier, the same or later. */
    def compareTo(anotherDate: Date): Int
    /** The year less 1900. */
    def getYear(): Int
    /** The month, with January as 0. */
    def getMonth(): Int
    /** The day of the month. */
    def getDate(): Int
    /** The day of the week, with Sunday as 0. */
    def getDay(): Int
    /** The hour of the day. */
    def getHours(): Int
    /** The minute of the hour. */
    def getMinutes(): Int
    /** The second of the minute. */
    def getSeconds(): Int
  }
  object Date
}

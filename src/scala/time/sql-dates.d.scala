package java.sql

/** A day, held as an instant in it. */
class Date(date: Long) extends java.util.Date

/** Makes dates. */
object Date {
  /** The date written as in 2020-01-31. */
  def valueOf(s: String): Date
}

/** An instant, to the nanosecond. */
class Timestamp(time: Long) extends java.util.Date {
  /** The nanoseconds beyond the second. */
  def getNanos(): Int
}

/** Makes timestamps. */
object Timestamp {
  /** The instant written as in 2020-01-31 10:15:30.25, on this machine's clock. */
  def valueOf(s: String): Timestamp
}

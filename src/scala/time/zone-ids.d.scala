package java.time {
  /** A time zone. */
  class ZoneId private () {
    /** Its id. */
    def getId(): String
  }
  object ZoneId {
    /** The zone of an id such as Europe/Madrid or +01:00. */
    def of(zoneId: String): ZoneId
    /** This machine's zone. */
    def systemDefault(): ZoneId
  }
  /** A fixed distance from UTC. */
  class ZoneOffset private () extends ZoneId {
    /** The seconds ahead of UTC. */
    def getTotalSeconds(): Int
  }
  object ZoneOffset {
    /** No distance. */
    val UTC: ZoneOffset
    /** So many hours ahead. */
    def ofHours(hours: Int): ZoneOffset
    /** So many seconds ahead. */
    def ofTotalSeconds(totalSeconds: Int): ZoneOffset
  }
}

package java.util {
  /** A time zone, for Calendar and SimpleDateFormat. */
  class TimeZone private () {
    /** Its id. */
    def getID(): String
    /** The milliseconds ahead of UTC at an instant. */
    def getOffset(date: Long): Int
    /** The same zone for `java.time`. */
    def toZoneId(): java.time.ZoneId
  }
  object TimeZone {
    /** The zone of this id, or else GMT. */
    def getTimeZone(id: String): TimeZone
    /** The same zone as a ZoneId. */
    def getTimeZone(zoneId: java.time.ZoneId): TimeZone
    /** This machine's zone. */
    def getDefault(): TimeZone
  }
}

package org.apache.spark.sql

import org.apache.spark.sql.types.StructType

/** One row of a DataFrame. */
trait Row {
  /** The names and types of its fields, or null if it was made by hand. */
  def schema: StructType
  /** The number of fields. */
  def length: Int
  /** The number of fields. */
  @js("length") def size: Int
  /** The position of the field with this name. */
  def fieldIndex(name: String): Int
  /** The value at a position. */
  @js("get") def apply(i: Int): Any
  /** The value at a position. */
  def get(i: Int): Any
  /** The value at a position, as the given type. */
  @js("get") def getAs[T](i: Int): T
  /** The value of the named field, as the given type. */
  @js("get") def getAs[T](fieldName: String): T
  /** Whether the value at a position is null. */
  def isNullAt(i: Int): Boolean
  /** Whether any value is null. */
  def anyNull: Boolean
  /** The Boolean at a position. */
  def getBoolean(i: Int): Boolean
  /** The Byte at a position. */
  def getByte(i: Int): Byte
  /** The Short at a position. */
  def getShort(i: Int): Short
  /** The Int at a position. */
  def getInt(i: Int): Int
  /** The Long at a position. */
  def getLong(i: Int): Long
  /** The Float at a position. */
  def getFloat(i: Int): Float
  /** The Double at a position. */
  def getDouble(i: Int): Double
  /** The String at a position. */
  def getString(i: Int): String
  /** The decimal at a position. */
  def getDecimal(i: Int): java.math.BigDecimal
  /** The date at a position. */
  def getDate(i: Int): java.sql.Date
  /** The timestamp at a position. */
  def getTimestamp(i: Int): java.sql.Timestamp
  /** The array at a position. */
  @js("get") def getSeq[T](i: Int): Seq[T]
  /** The array at a position, as a Java list. */
  def getList[T](i: Int): java.util.List[T]
  /** The map at a position. */
  @js("get") def getMap[K, V](i: Int): scala.collection.Map[K, V]
  /** The struct at a position. */
  @js("get") def getStruct(i: Int): Row
  /** The named fields with their values. */
  def getValuesMap[T](fieldNames: Seq[String]): Map[String, T]
  /** This row, which cannot change. */
  def copy(): Row
  /** All the values. */
  def toSeq: Seq[Any]
  /** The values, joined. */
  def mkString: String
  /** The values, joined by a separator. */
  def mkString(sep: String): String
  /** The values, joined by a separator and enclosed. */
  def mkString(start: String, sep: String, end: String): String
}

/** Makes and matches rows. */
object Row {
  /** A row of these values. */
  def apply(values: Any*): Row
  /** A row of a sequence's values. */
  def fromSeq(values: Seq[Any]): Row
  /** A row of a tuple's or a case class's values. */
  def fromTuple(tuple: Product): Row
  /** A row of the values of all these. */
  def merge(rows: Row*): Row
  /** A row of no values. */
  def empty: Row
  /** Matches a row's values. */
  def unapplySeq(row: Row): Some[Seq[Any]]
}

package org.apache.spark.sql.types

/** Notes that a column carries, by key. */
class Metadata {
  /** Whether the key is present. */
  def contains(key: String): Boolean
  /** The Long under a key. */
  @js("get") def getLong(key: String): Long
  /** The Double under a key. */
  @js("get") def getDouble(key: String): Double
  /** The Boolean under a key. */
  @js("get") def getBoolean(key: String): Boolean
  /** The String under a key. */
  @js("get") def getString(key: String): String
  /** The nested notes under a key. */
  def getMetadata(key: String): Metadata
  /** The Longs under a key. */
  def getLongArray(key: String): Array[Long]
  /** The Doubles under a key. */
  def getDoubleArray(key: String): Array[Double]
  /** The Strings under a key. */
  def getStringArray(key: String): Array[String]
  /** The list of nested notes under a key. */
  def getMetadataArray(key: String): Array[Metadata]
  /** The notes as JSON. */
  def json: String
}

/** Makes metadata. */
object Metadata {
  /** No notes. */
  def empty: Metadata
}

/** Builds metadata, a key at a time. */
class MetadataBuilder {
  /** Adds all of these notes. */
  def withMetadata(metadata: Metadata): this.type
  /** Adds a Long. */
  @js("put") def putLong(key: String, value: Long): this.type
  /** Adds a Double. */
  @js("put") def putDouble(key: String, value: Double): this.type
  /** Adds a Boolean. */
  @js("put") def putBoolean(key: String, value: Boolean): this.type
  /** Adds a String. */
  @js("put") def putString(key: String, value: String): this.type
  /** Adds nested notes. */
  def putMetadata(key: String, value: Metadata): this.type
  /** Adds Longs. */
  @js("putArray") def putLongArray(key: String, value: Array[Long]): this.type
  /** Adds Doubles. */
  @js("putArray") def putDoubleArray(key: String, value: Array[Double]): this.type
  /** Adds Strings. */
  @js("putArray") def putStringArray(key: String, value: Array[String]): this.type
  /** The notes so far. */
  def build(): Metadata
}

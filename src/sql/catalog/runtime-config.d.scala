package org.apache.spark.sql

/** The settings of a session. */
class RuntimeConfig {
  /** Changes a setting. */
  def set(key: String, value: String): Unit
  /** Changes a setting to true or false. */
  def set(key: String, value: Boolean): Unit
  /** Changes a setting to a number. */
  def set(key: String, value: Long): Unit
  /** The value of a setting. */
  def get(key: String): String
  /** The value of a setting, or the default if it was never set. */
  def get(key: String, default: String): String
  /** The value of a setting, if it has one. */
  def getOption(key: String): Option[String]
  /** Everything that has been set. */
  def getAll: Map[String, String]
  /** Returns a setting to its default. */
  def unset(key: String): Unit
}

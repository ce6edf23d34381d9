package org.apache.spark {
  /** The settings with which an application starts. */
  class SparkConf(loadDefaults: Boolean = true) {
    /** Sets one. */
    def set(key: String, value: String): SparkConf
    /** Sets several. */
    def setAll(settings: Traversable[(String, String)]): SparkConf
    /** Names the classes that a cluster is to serialize with Kryo. */
    def registerKryoClasses(classes: Array[Class[_]]): SparkConf
    /** Sets one unless it is set. */
    def setIfMissing(key: String, value: String): SparkConf
    /** Says where to run, as in "local[2]". */
    def setMaster(master: String): SparkConf
    /** Names the application. */
    def setAppName(name: String): SparkConf
    /** Removes one. */
    def remove(key: String): SparkConf
    /** Whether one is set. */
    def contains(key: String): Boolean
    /** The value of one that is set. */
    def get(key: String): String
    /** The value of one, or the default. */
    def get(key: String, defaultValue: String): String
    /** The value of one, if it is set. */
    def getOption(key: String): Option[String]
    /** The value of one as an Int, or the default. */
    def getInt(key: String, defaultValue: Int): Int
    /** The value of one as a Long, or the default. */
    def getLong(key: String, defaultValue: Long): Long
    /** The value of one as a Double, or the default. */
    def getDouble(key: String, defaultValue: Double): Double
    /** The value of one as a Boolean, or the default. */
    def getBoolean(key: String, defaultValue: Boolean): Boolean
    /** The settings whose names start so, under the rest of their names. */
    def getAllWithPrefix(prefix: String): Array[(String, String)]
    /** All the settings. */
    def getAll: Array[(String, String)]
    /** The settings, one a line. */
    def toDebugString: String
  }
}

package org.apache.spark.sql {
  /** Lets a builder take a SparkConf. */
  @extension("builderConf") class Builder {
    /** Adds all of these settings. */
    @js("configAll") def config(conf: org.apache.spark.SparkConf): Builder
  }
}

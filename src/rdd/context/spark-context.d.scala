package org.apache.spark {
  /** The running application. While one is running, `new` gives that one. */
  class SparkContext(config: SparkConf) {
    /** Starts an application with the default settings. */
    def this()
    /** Starts an application with this master and name. */
    def this(master: String, appName: String)
    /** Starts an application with this master, name and further settings. */
    def this(master: String, appName: String, conf: SparkConf)
    /** Where it runs, as in "local[2]". */
    def master: String
    /** Its name. */
    def appName: String
    /** Its id. */
    def applicationId: String
    /** The release of Spark whose behaviour this follows. */
    def version: String
    /** When it started, in milliseconds since 1970. */
    def startTime: Long
    /** Whether its master is this machine. */
    def isLocal: Boolean
    /** Whether it was stopped. */
    def isStopped: Boolean
    /** How many partitions local data is cut into. */
    def defaultParallelism: Int
    /** The least number of partitions for a text file. */
    def defaultMinPartitions: Int
    /** A copy of its settings. */
    def getConf: SparkConf
    /** Sets the level of the root logger. */
    def setLogLevel(logLevel: String): Unit
    /** "client": the driver is this process. */
    def deployMode: String
    /** None, since there is no web UI. */
    def uiWebUrl: Option[String]
    /** Sets a property of later jobs, or with null removes it. */
    def setLocalProperty(key: String, value: String): Unit
    /** Such a property, or null. */
    def getLocalProperty(key: String): String
    /** Describes later jobs, for Spark's web UI. */
    def setJobDescription(value: String): Unit
    /** Puts later jobs in a named group, for Spark's web UI. */
    def setJobGroup(groupId: String, description: String, interruptOnCancel: Boolean = false): Unit
    /** Forgets the group and the description. */
    def clearJobGroup(): Unit
    /** Ends the application, so that the next `getOrCreate` starts afresh. */
    def stop(): Unit
  }

  /** Finds or starts the application. */
  object SparkContext {
    /** The running application, or a new one after `stop`. */
    def getOrCreate(): SparkContext
    /** The running application, or after `stop` a new one with these settings. */
    def getOrCreate(config: SparkConf): SparkContext
  }
}

package org.apache.spark.sql {
  /** A session's application. */
  @extension("sessionContext") class SparkSession {
    /** The application that it runs in. */
    def sparkContext: org.apache.spark.SparkContext
  }

  /** The same for old code. */
  @extension("runningContext") class SQLContext {
    /** The application that it runs in. */
    def sparkContext: org.apache.spark.SparkContext
  }
}

package org.apache.spark.rdd {
  /** An RDD's application. */
  @extension("runningContext") class RDD[T] {
    /** The application that it runs in. */
    def sparkContext: org.apache.spark.SparkContext
    /** The same as `sparkContext`. */
    @js("sparkContext") def context: org.apache.spark.SparkContext
  }
}

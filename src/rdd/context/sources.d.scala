package org.apache.spark {
  import org.apache.spark.rdd.RDD
  import scala.reflect.ClassTag

  /** The ways to make an RDD. */
  @extension("sources") class SparkContext {
    /** A sequence, cut into partitions. */
    def parallelize[T: ClassTag](seq: Seq[T], numSlices: Int = -1): RDD[T]
    /** The same as `parallelize`. */
    @js("parallelize") def makeRDD[T: ClassTag](seq: Seq[T], numSlices: Int = -1): RDD[T]
    /** The numbers from the start up to, but not including, the end. */
    def range(start: Long, end: Long, step: Long = 1, numSlices: Int = -1): RDD[Long]
    /** No elements and no partitions. */
    def emptyRDD[T: ClassTag]: RDD[T]
    /** The elements of several RDDs. */
    def union[T: ClassTag](rdds: Seq[RDD[T]]): RDD[T]
    /** The lines of files. */
    def textFile(path: String, minPartitions: Int = -1): RDD[String]
    /** Each file's path and its whole text. */
    def wholeTextFiles(path: String, minPartitions: Int = -1): RDD[(String, String)]
  }
}

package org.apache.hadoop.mapred {
  /** A path with no file to read. */
  @inheritsConstructors class InvalidInputException extends java.io.IOException
}

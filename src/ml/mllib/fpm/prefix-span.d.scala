package org.apache.spark.mllib.fpm

import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD
import scala.reflect.ClassTag

/** Finds the patterns that sequences of itemsets often hold. */
class PrefixSpan extends Serializable {
  /** Sets the least share of the sequences that must hold a pattern. */
  def setMinSupport(minSupport: Double): this.type
  /** The least share of the sequences that must hold a pattern. */
  def getMinSupport: Double
  /** Sets the most items in a pattern. */
  def setMaxPatternLength(maxPatternLength: Int): this.type
  /** The most items in a pattern. */
  def getMaxPatternLength: Int
  /** Sets how many items a cluster gives one machine; it changes no pattern. */
  def setMaxLocalProjDBSize(maxLocalProjDBSize: Long): this.type
  /** How many items a cluster gives one machine. */
  def getMaxLocalProjDBSize: Long
  /** The frequent patterns of these sequences. */
  def run[Item: ClassTag](data: RDD[Array[Array[Item]]]): PrefixSpanModel[Item]
}

/** Holds the class of patterns. */
object PrefixSpan {
  /** A pattern, and how many sequences hold it. */
  class FreqSequence[Item](val sequence: Array[Array[Item]], val freq: Long) extends Serializable {
    /** The pattern as Java lists. */
    def javaSequence: java.util.List[java.util.List[Item]]
  }
}

/** The frequent patterns. */
class PrefixSpanModel[Item](val freqSequences: RDD[PrefixSpan.FreqSequence[Item]]) extends Serializable {
  /** Writes the patterns into a new folder, in Spark's format. */
  def save(sc: SparkContext, path: String): Unit
}

/** Loads saved models. */
object PrefixSpanModel {
  /** The model in a folder. */
  def load(sc: SparkContext, path: String): PrefixSpanModel[_]
}

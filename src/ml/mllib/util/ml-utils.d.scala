package org.apache.spark.mllib.util

import org.apache.spark.SparkContext
import org.apache.spark.mllib.linalg.Vector
import org.apache.spark.mllib.regression.LabeledPoint
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.{DataFrame, Dataset}

/** Loads, saves and prepares data. */
object MLUtils {
  /** The points of a LIBSVM file. Without `numFeatures`, the highest index gives the size. */
  def loadLibSVMFile(sc: SparkContext, path: String, numFeatures: Int = -1, minPartitions: Int = 2): RDD[LabeledPoint]
  /** Writes points as LIBSVM text into a new folder. */
  def saveAsLibSVMFile(data: RDD[LabeledPoint], dir: String): Unit
  /** Reads vectors that `saveAsTextFile` wrote. */
  def loadVectors(sc: SparkContext, path: String, minPartitions: Int = 2): RDD[Vector]
  /** Reads points that `saveAsTextFile` wrote. */
  def loadLabeledPoints(sc: SparkContext, path: String, minPartitions: Int = 2): RDD[LabeledPoint]
  /** For each fold, the elements to train on and those held out. */
  def kFold[T](rdd: RDD[T], numFolds: Int, seed: Long): Array[(RDD[T], RDD[T])]
  /** The vector with a last entry of 1. */
  def appendBias(vector: Vector): Vector
  /** Turns these columns of mllib's vectors, or all of them, into spark.ml's. */
  def convertVectorColumnsToML(dataset: Dataset[_], cols: String*): DataFrame
  /** Turns these columns of spark.ml's vectors, or all of them, into mllib's. */
  def convertVectorColumnsFromML(dataset: Dataset[_], cols: String*): DataFrame
  @unsupported("Call asML on each matrix.") def convertMatrixColumnsToML(dataset: Dataset[_], cols: String*): DataFrame
  @unsupported("Call Matrices.fromML on each matrix.") def convertMatrixColumnsFromML(dataset: Dataset[_], cols: String*): DataFrame
}

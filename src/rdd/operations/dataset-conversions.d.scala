package org.apache.spark.sql

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.types.StructType
import scala.reflect.api.TypeTag

/** The way from a table to an RDD. */
@extension("datasetRdd") class Dataset[T] {
  /** The elements, in the same partitions. */
  def rdd: RDD[T]
}

/** The ways from an RDD to a table. */
@extension("sessionRdds") class SparkSession {
  /** A table of Rows that follow a schema. */
  @js("ofRows") def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
  /** A table of tuples or case classes. */
  @js("ofProducts") def createDataFrame[A: TypeTag](rdd: RDD[A]): DataFrame
  /** A typed table of these elements. */
  @js("ofElements") def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
}

/** Gives an RDD `toDF` and `toDS`. */
@extension("rddImplicits") class SQLImplicits {
  implicit def rddToDatasetHolder[T: Encoder](rdd: RDD[T]): DatasetHolder[T]
}

/** Reading from an RDD. */
@extension("readerRdds") class DataFrameReader {
  /** A table from JSON records, one in each element. */
  @js("jsonOfRdd") def json(jsonRDD: RDD[String]): DataFrame
}

/** The same ways for old code. */
@extension("contextRdds") class SQLContext {
  /** A table of Rows that follow a schema. */
  @js("ofRows") def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
  /** A table of tuples or case classes. */
  @js("ofProducts") def createDataFrame[A: TypeTag](rdd: RDD[A]): DataFrame
  /** A typed table of these elements. */
  @js("ofElements") def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
}

package org.apache.spark {
  /** A failure while a job runs. */
  @inheritsConstructors class SparkException extends Exception
  /** A value that an expression cannot handle. */
  @inheritsConstructors class SparkRuntimeException extends RuntimeException
  /** An overflow or another impossible calculation in a query. */
  @inheritsConstructors class SparkArithmeticException extends ArithmeticException
  /** An argument that Spark does not accept. */
  @inheritsConstructors class SparkIllegalArgumentException extends IllegalArgumentException
  /** A data source or a class that does not exist. */
  @inheritsConstructors class SparkClassNotFoundException extends Exception
  /** A setting or an element that does not exist. */
  @inheritsConstructors class SparkNoSuchElementException extends java.util.NoSuchElementException
  /** An operation that Spark does not offer. */
  @inheritsConstructors class SparkUnsupportedOperationException extends UnsupportedOperationException
}

package org.apache.spark.sql {
  /** A query that makes no sense, such as one that names a missing column. */
  @inheritsConstructors class AnalysisException extends Exception
}

package org.apache.spark.sql.catalyst.parser {
  /** SQL text that cannot be read. */
  @inheritsConstructors class ParseException extends org.apache.spark.sql.AnalysisException
}

package org.apache.hadoop.fs {
  /** A path that starts with a scheme that is not known. */
  @inheritsConstructors class UnsupportedFileSystemException extends java.io.IOException
}

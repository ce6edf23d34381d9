package org.apache.spark.sql.expressions {
  import org.apache.spark.sql.Column

  /** Says which rows a function sees from each row, and in which order. */
  class WindowSpec {
    /** Keeps apart the rows that differ in these expressions. */
    def partitionBy(cols: Column*): WindowSpec
    /** Keeps apart the rows that differ in the named columns. */
    def partitionBy(colName: String, colNames: String*): WindowSpec
    /** Orders the rows by these expressions. */
    def orderBy(cols: Column*): WindowSpec
    /** Orders the rows upward by the named columns. */
    def orderBy(colName: String, colNames: String*): WindowSpec
    /** Sees the rows between two distances from the current one, negative before it. */
    def rowsBetween(start: Long, end: Long): WindowSpec
    /** Sees the rows whose sort key lies between two distances from the current one's. */
    def rangeBetween(start: Long, end: Long): WindowSpec
  }

  /** Starts a window. */
  object Window {
    /** Keeps apart the rows that differ in these expressions. */
    def partitionBy(cols: Column*): WindowSpec
    /** Keeps apart the rows that differ in the named columns. */
    def partitionBy(colName: String, colNames: String*): WindowSpec
    /** Orders the rows by these expressions. */
    def orderBy(cols: Column*): WindowSpec
    /** Orders the rows upward by the named columns. */
    def orderBy(colName: String, colNames: String*): WindowSpec
    /** Sees the rows between two distances from the current one, negative before it. */
    def rowsBetween(start: Long, end: Long): WindowSpec
    /** Sees the rows whose sort key lies between two distances from the current one's. */
    def rangeBetween(start: Long, end: Long): WindowSpec
    /** The bound at the first row of the partition. */
    val unboundedPreceding: Long
    /** The bound at the last row of the partition. */
    val unboundedFollowing: Long
    /** The bound at the current row. */
    val currentRow: Long
  }
}

package org.apache.spark.sql {
  /** Functions over windows. */
  @extension("columnWindows") class Column {
    /** This aggregate or window function, computed for each row over its window. */
    def over(window: org.apache.spark.sql.expressions.WindowSpec): Column
    /** This aggregate, computed over all the rows. */
    def over(): Column
  }
}

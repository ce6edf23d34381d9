package org.apache.spark.sql

/** Joins and set operations. */
@extension("datasetJoins") class Dataset[T] {
  /** Every row with every row of the other table. */
  def join(right: Dataset[_]): DataFrame
  /** The pairs of rows that agree in a column, which the result has once. */
  def join(right: Dataset[_], usingColumn: String): DataFrame
  /** The pairs of rows that agree in these columns, which the result has once. */
  def join(right: Dataset[_], usingColumns: Seq[String]): DataFrame
  /** The pairs of rows that agree in these columns, which the result has once. */
  def join(right: Dataset[_], usingColumns: Array[String]): DataFrame
  /** Joins on a column; the type is inner, cross, left, right, full, semi or anti. */
  def join(right: Dataset[_], usingColumn: String, joinType: String): DataFrame
  /** Joins on columns; the type is inner, cross, left, right, full, semi or anti. */
  def join(right: Dataset[_], usingColumns: Seq[String], joinType: String): DataFrame
  /** Joins on columns; the type is inner, cross, left, right, full, semi or anti. */
  def join(right: Dataset[_], usingColumns: Array[String], joinType: String): DataFrame
  /** The pairs of rows for which the condition is true. */
  def join(right: Dataset[_], joinExprs: Column): DataFrame
  /** Joins by a condition; the type is inner, cross, left, right, full, semi or anti. */
  def join(right: Dataset[_], joinExprs: Column, joinType: String): DataFrame
  /** Every row with every row of the other table. */
  def crossJoin(right: Dataset[_]): DataFrame
  /** The pairs of elements for which the condition is true. */
  def joinWith[U](other: Dataset[U], condition: Column): Dataset[(T, U)]
  /** Joins into pairs of elements, with null for a side that has no match. */
  def joinWith[U](other: Dataset[U], condition: Column, joinType: String): Dataset[(T, U)]
  /** Advises on how to join or partition this table, as in "broadcast" or "merge". */
  def hint(name: String, parameters: Any*): Dataset[T]

  /** The rows of both tables, duplicates included, with columns matched by position. */
  def union(other: Dataset[T]): Dataset[T]
  /** The same as `union`. */
  @js("union") def unionAll(other: Dataset[T]): Dataset[T]
  /** The rows of both tables, with columns matched by name. */
  def unionByName(other: Dataset[T]): Dataset[T]
  /** Like `unionByName`, and may fill a column that one table lacks with nulls. */
  def unionByName(other: Dataset[T], allowMissingColumns: Boolean): Dataset[T]
  /** The distinct rows that both tables have. */
  def intersect(other: Dataset[T]): Dataset[T]
  /** The rows that both tables have, as often as both have them. */
  def intersectAll(other: Dataset[T]): Dataset[T]
  /** The distinct rows that the other table lacks. */
  def except(other: Dataset[T]): Dataset[T]
  /** The rows that remain when each row of the other table takes one away. */
  def exceptAll(other: Dataset[T]): Dataset[T]
}

/** The hint for joins. */
@extension("joinFunctions") object functions {
  /** Marks the table as the side that a join holds whole. */
  def broadcast[T](df: Dataset[T]): Dataset[T]
}

package org.apache.spark.sql

import org.apache.spark.sql.types.{DataType, Metadata}

/** An expression over the columns of a DataFrame. */
class Column(name: String) {
  /** The sum. */
  def +(other: Any): Column
  /** The same as `+`. */
  @js("+") def plus(other: Any): Column
  /** The difference. */
  def -(other: Any): Column
  /** The same as `-`. */
  @js("-") def minus(other: Any): Column
  /** The product. */
  def *(other: Any): Column
  /** The product. */
  @js("*") def multiply(other: Any): Column
  /** The quotient as a double, or null if the divisor is zero. */
  def /(other: Any): Column
  /** The quotient as a double. */
  @js("/") def divide(other: Any): Column
  /** The remainder. */
  def %(other: Any): Column
  /** The same as `%`. */
  @js("%") def mod(other: Any): Column
  /** The number with its sign changed. */
  def unary_- : Column
  /** The opposite of a condition. */
  def unary_! : Column
  /** Whether the two are equal. */
  def ===(other: Any): Column
  /** The same as `===`. */
  @js("===") def equalTo(other: Any): Column
  /** Whether the two differ. */
  def =!=(other: Any): Column
  /** An older spelling of `=!=`. */
  @js("=!=") def !==(other: Any): Column
  /** The same as `=!=`. */
  @js("=!=") def notEqual(other: Any): Column
  /** Whether the two are equal or both null. */
  def <=>(other: Any): Column
  /** The same as `<=>`. */
  @js("<=>") def eqNullSafe(other: Any): Column
  /** Whether this is less. */
  def <(other: Any): Column
  /** The same as `<`. */
  @js("<") def lt(other: Any): Column
  /** Whether this is less or equal. */
  def <=(other: Any): Column
  /** The same as `<=`. */
  @js("<=") def leq(other: Any): Column
  /** Whether this is greater. */
  def >(other: Any): Column
  /** The same as `>`. */
  @js(">") def gt(other: Any): Column
  /** Whether this is greater or equal. */
  def >=(other: Any): Column
  /** The same as `>=`. */
  @js(">=") def geq(other: Any): Column
  /** Whether both hold. */
  def &&(other: Any): Column
  /** The same as `&&`. */
  @js("&&") def and(other: Column): Column
  /** Whether either holds. */
  def ||(other: Any): Column
  /** The same as `||`. */
  @js("||") def or(other: Column): Column
  /** The bits set in both. */
  def bitwiseAND(other: Any): Column
  /** The bits set in either. */
  def bitwiseOR(other: Any): Column
  /** The bits set in exactly one. */
  def bitwiseXOR(other: Any): Column
  /** Whether the value lies between the bounds, both included. */
  def between(lowerBound: Any, upperBound: Any): Column
  /** Whether the value is one of these. */
  def isin(list: Any*): Column
  /** Whether the value is in the collection. */
  @js("isin") def isInCollection(values: Iterable[Any]): Column
  /** Whether the value is null. */
  def isNull: Column
  /** Whether the value is not null. */
  def isNotNull: Column
  /** Whether the value is NaN. */
  def isNaN: Column
  /** Adds a case to a `when`. */
  def when(condition: Column, value: Any): Column
  /** Ends a `when` with the value for all other rows. */
  def otherwise(value: Any): Column
  /** An array's element, a map's value or a struct's field. */
  @js("getItem") def apply(extraction: Any): Column
  /** An array's element or a map's value. */
  def getItem(key: Any): Column
  /** A struct's field. */
  @js("getItem") def getField(fieldName: String): Column
  /** Whether the text holds the other. */
  def contains(other: Any): Column
  /** Whether the text starts with the other column's. */
  def startsWith(other: Column): Column
  /** Whether the text starts with this. */
  def startsWith(literal: String): Column
  /** Whether the text ends with the other column's. */
  def endsWith(other: Column): Column
  /** Whether the text ends with this. */
  def endsWith(literal: String): Column
  /** Whether the text fits a pattern in which % is any run of characters and _ is any one. */
  def like(literal: String): Column
  /** The same as `like`, ignoring case. */
  def ilike(literal: String): Column
  /** Whether a regular expression matches somewhere in the text. */
  def rlike(literal: String): Column
  /** The characters from a position, counted from 1. */
  def substr(startPos: Int, len: Int): Column
  /** The characters from a position that a column gives. */
  def substr(startPos: Column, len: Column): Column
  /** The column under another name. */
  def as(alias: String): Column
  /** The column under another name. */
  def as(alias: Symbol): Column
  /** The column under another name, with this metadata. */
  def as(alias: String, metadata: Metadata): Column
  /** The same as `as`. */
  @js("as") def alias(alias: String): Column
  /** The same as `as`. */
  @js("as") def name(alias: String): Column
  /** The value as another type, or null if it cannot be read so. */
  def cast(to: DataType): Column
  /** The value as the type of this name, such as "int" or "double". */
  def cast(to: String): Column
  /** Sorts upward, nulls first. */
  def asc: Column
  /** Sorts upward, nulls first. */
  @js("asc") def asc_nulls_first: Column
  /** Sorts upward, nulls last. */
  def asc_nulls_last: Column
  /** Sorts downward, nulls last. */
  def desc: Column
  /** Sorts downward, nulls first. */
  def desc_nulls_first: Column
  /** Sorts downward, nulls last. */
  @js("desc") def desc_nulls_last: Column
}

/** A column that is given by its name. */
@inheritsConstructors class ColumnName extends Column

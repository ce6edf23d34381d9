package org.apache.spark.ml.attribute

import org.apache.spark.sql.types.{Metadata, StructField}

/** The kind of an attribute. */
abstract class AttributeType {
  /** Its name in metadata. */
  val name: String
}

/** The kinds of attribute. */
object AttributeType {
  /** Of quantities. */
  val Numeric: AttributeType
  /** Of categories. */
  val Nominal: AttributeType
  /** Of two categories. */
  val Binary: AttributeType
  /** Not known. */
  val Unresolved: AttributeType
  /** The kind of this name. */
  def fromName(name: String): AttributeType
}

/** Describes a column of numbers, or one feature of a column of vectors. */
abstract class Attribute {
  /** Its kind. */
  def attrType: AttributeType
  /** Its name, if it has one. */
  def name: Option[String]
  /** Its place in a vector, if it has one. */
  def index: Option[Int]
  /** Whether its values can be treated as quantities. */
  def isNumeric: Boolean
  /** Whether its values can be treated as categories. */
  def isNominal: Boolean
  /** With this name. */
  def withName(name: String): Attribute
  /** With no name. */
  def withoutName: Attribute
  /** With this index. */
  def withIndex(index: Int): Attribute
  /** With no index. */
  def withoutIndex: Attribute
  /** As a column's metadata. */
  def toMetadata(): Metadata
  /** Added to other metadata. */
  def toMetadata(existingMetadata: Metadata): Metadata
  /** A column of this name and description. */
  def toStructField(): StructField
  /** The same, with other metadata too. */
  def toStructField(existingMetadata: Metadata): StructField
}

/** Reads attributes. */
object Attribute {
  /** What a column's metadata says, under the column's name. */
  def fromStructField(field: StructField): Attribute
}

/** Stands for a column whose metadata describes nothing. */
object UnresolvedAttribute extends Attribute

/** A quantity. */
class NumericAttribute private () extends Attribute {
  /** With this name. */
  override def withName(name: String): NumericAttribute
  /** With no name. */
  override def withoutName: NumericAttribute
  /** With this index. */
  override def withIndex(index: Int): NumericAttribute
  /** With no index. */
  override def withoutIndex: NumericAttribute
  /** The least value, if known. */
  def min: Option[Double]
  /** With this least value. */
  def withMin(min: Double): NumericAttribute
  /** With no least value. */
  def withoutMin: NumericAttribute
  /** The greatest value, if known. */
  def max: Option[Double]
  /** With this greatest value. */
  def withMax(max: Double): NumericAttribute
  /** With no greatest value. */
  def withoutMax: NumericAttribute
  /** The standard deviation, if known. */
  def std: Option[Double]
  /** With this standard deviation. */
  def withStd(std: Double): NumericAttribute
  /** With no standard deviation. */
  def withoutStd: NumericAttribute
  /** The share of zeros, if known. */
  def sparsity: Option[Double]
  /** With this share of zeros. */
  def withSparsity(sparsity: Double): NumericAttribute
  /** With no share of zeros. */
  def withoutSparsity: NumericAttribute
  /** With none of its statistics. */
  def withoutSummary: NumericAttribute
}

/** Makes numeric attributes. */
object NumericAttribute {
  /** The attribute that says nothing more. */
  val defaultAttr: NumericAttribute
  /** What a column's metadata says, under the column's name. */
  def fromStructField(field: StructField): Attribute
}

/** A category, given by its index. */
class NominalAttribute private () extends Attribute {
  /** With this name. */
  override def withName(name: String): NominalAttribute
  /** With no name. */
  override def withoutName: NominalAttribute
  /** With this index. */
  override def withIndex(index: Int): NominalAttribute
  /** With no index. */
  override def withoutIndex: NominalAttribute
  /** Whether the categories are in order, if that is known. */
  def isOrdinal: Option[Boolean]
  /** The number of categories, where they have no names. */
  def numValues: Option[Int]
  /** The names of the categories. */
  def values: Option[Array[String]]
  /** The number of categories, named or not. */
  def getNumValues: Option[Int]
  /** The index of a category. */
  def indexOf(value: String): Int
  /** Whether there is a category of this name. */
  def hasValue(value: String): Boolean
  /** The name of a category. */
  def getValue(index: Int): String
  /** With these categories. */
  def withValues(values: Array[String]): NominalAttribute
  /** With the listed categories. */
  def withValues(first: String, others: String*): NominalAttribute
  /** With no names of categories. */
  def withoutValues: NominalAttribute
  /** With this many unnamed categories. */
  def withNumValues(numValues: Int): NominalAttribute
  /** With no count of unnamed categories. */
  def withoutNumValues: NominalAttribute
}

/** Makes nominal attributes. */
object NominalAttribute {
  /** The attribute that says nothing more. */
  val defaultAttr: NominalAttribute
  /** What a column's metadata says, under the column's name. */
  def fromStructField(field: StructField): Attribute
}

/** One of two categories. */
class BinaryAttribute private () extends Attribute {
  /** With this name. */
  override def withName(name: String): BinaryAttribute
  /** With no name. */
  override def withoutName: BinaryAttribute
  /** With this index. */
  override def withIndex(index: Int): BinaryAttribute
  /** With no index. */
  override def withoutIndex: BinaryAttribute
  /** The names of 0 and 1. */
  def values: Option[Array[String]]
  /** With these names for 0 and 1. */
  def withValues(negative: String, positive: String): BinaryAttribute
  /** With no names for 0 and 1. */
  def withoutValues: BinaryAttribute
}

/** Makes binary attributes. */
object BinaryAttribute {
  /** The attribute that says nothing more. */
  val defaultAttr: BinaryAttribute
  /** What a column's metadata says, under the column's name. */
  def fromStructField(field: StructField): Attribute
}

package org.apache.spark.ml.attribute

import org.apache.spark.sql.types.{Metadata, StructField}

/** Describes a column of vectors. */
class AttributeGroup(name: String) {
  /** A group of which only the size is known. */
  def this(name: String, numAttributes: Int)
  /** A group with an attribute for each feature. */
  def this(name: String, attrs: Array[Attribute])
  /** The column's name. */
  val name: String
  /** The size of the vectors, where the features have no attributes. */
  def numAttributes: Option[Int]
  /** The attribute of each feature. */
  def attributes: Option[Array[Attribute]]
  /** The size of the vectors, or -1 if it is unknown. */
  def size: Int
  /** Whether a feature has this name. */
  def hasAttr(attrName: String): Boolean
  /** The index of the feature of this name. */
  def indexOf(attrName: String): Int
  /** The attribute of this name. */
  def apply(attrName: String): Attribute
  /** The attribute at this index. */
  def apply(attrIndex: Int): Attribute
  /** The attribute of this name. */
  def getAttr(attrName: String): Attribute
  /** The attribute at this index. */
  def getAttr(attrIndex: Int): Attribute
  /** As a column's metadata. */
  def toMetadata(): Metadata
  /** Added to other metadata. */
  def toMetadata(existingMetadata: Metadata): Metadata
  /** A column of this name and description. */
  def toStructField(): StructField
  /** The same, with other metadata too. */
  def toStructField(existingMetadata: Metadata): StructField
}

/** Reads groups. */
object AttributeGroup {
  /** What a column's metadata says of its vectors. */
  def fromStructField(field: StructField): AttributeGroup
}

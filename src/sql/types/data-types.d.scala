package org.apache.spark.sql.types

/** The types under the names that Java code uses. */
object DataTypes {
  val StringType: DataType
  val BooleanType: DataType
  val ByteType: DataType
  val ShortType: DataType
  val IntegerType: DataType
  val LongType: DataType
  val FloatType: DataType
  val DoubleType: DataType
  val DateType: DataType
  val TimestampType: DataType
  val BinaryType: DataType
  val NullType: DataType
  /** The type of arrays. */
  def createArrayType(elementType: DataType, containsNull: Boolean = true): ArrayType
  /** The type of maps. */
  def createMapType(keyType: DataType, valueType: DataType, valueContainsNull: Boolean = true): MapType
  /** The type of decimals. */
  def createDecimalType(precision: Int = 10, scale: Int = 0): DecimalType
  /** A column's description. */
  def createStructField(name: String, dataType: DataType, nullable: Boolean): StructField
  /** A schema. */
  def createStructType(fields: Array[StructField]): StructType
  /** A schema. */
  def createStructType(fields: java.util.List[StructField]): StructType
}

/** `DataTypes`: the types under the names that Java code uses. */
import * as types from "./data-type.ts";
import { StructField, StructType } from "./struct-type.ts";

export const DataTypes = {
  ...types,
  createArrayType: (element: types.DataType, containsNull = true): types.ArrayType =>
    new types.ArrayType(element, containsNull),
  createMapType: (key: types.DataType, value: types.DataType, containsNull = true): types.MapType =>
    new types.MapType(key, value, containsNull),
  createDecimalType: (precision = 10, scale = 0): types.DecimalType => new types.DecimalType(precision, scale),
  createStructField: (name: string, type: types.DataType, nullable: boolean): StructField =>
    new StructField(name, type, nullable),
  createStructType: (fields: Iterable<StructField>): StructType => new StructType([...fields]),
};

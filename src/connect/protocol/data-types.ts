/** Data types as the protocol describes them. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { metadataFromJson } from "../../sql/io/json/schema.ts";
import * as types from "../../sql/types/data-type.ts";
import { IntervalType, type IntervalUnit } from "../../sql/types/interval.ts";
import { StructField, StructType } from "../../sql/types/struct-type.ts";
import type { FieldMessage, IntervalMessage, TypeMessage } from "./messages.ts";

const ATOMIC: Readonly<Record<string, types.DataType>> = {
  null: types.NullType,
  binary: types.BinaryType,
  boolean: types.BooleanType,
  byte: types.ByteType,
  short: types.ShortType,
  integer: types.IntegerType,
  long: types.LongType,
  float: types.FloatType,
  double: types.DoubleType,
  string: types.StringType,
  char: types.StringType,
  varChar: types.StringType,
  date: types.DateType,
  timestamp: types.TimestampType,
};
const USER_TYPES = [types.VectorType, types.OldVectorType, types.MatrixType, types.OldMatrixType];
const MONTH_UNITS: readonly IntervalUnit[] = ["year", "month"];
const TIME_UNITS: readonly IntervalUnit[] = ["day", "hour", "minute", "second"];

const jvmClassOf = (type: types.VectorUDT | types.MatrixUDT): string => `${type.packageName}.${type.productPrefix()}`;

/** The name of its field in a type, and in a literal. */
export const atomicName = (type: types.DataType): string | undefined =>
  Object.keys(ATOMIC).find((name) => ATOMIC[name] === type);

export function typeMessage(type: types.DataType): TypeMessage {
  if (type instanceof types.DecimalType) return { decimal: { precision: type.precision, scale: type.scale } };
  if (type instanceof types.ArrayType)
    return { array: { elementType: typeMessage(type.elementType), containsNull: type.containsNull } };
  if (type instanceof types.MapType) {
    const [keyType, valueType] = [type.keyType, type.valueType].map(typeMessage);
    return { map: { keyType, valueType, valueContainsNull: type.valueContainsNull } };
  }
  if (type instanceof StructType) {
    const fields = type.fields.map(({ name, dataType, nullable }) => ({
      name,
      nullable,
      dataType: typeMessage(dataType),
    }));
    return { struct: { fields } };
  }
  if (type instanceof IntervalType) {
    const [startField, endField] = type.$fields() as number[];
    return { [type.inMonths ? "yearMonthInterval" : "dayTimeInterval"]: { startField, endField } };
  }
  if (type instanceof types.VectorUDT || type instanceof types.MatrixUDT)
    return { udt: { type: "udt", jvmClass: jvmClassOf(type) } };
  return { [atomicName(type) as string]: {} };
}

const intervalOf = (units: readonly IntervalUnit[], { startField = 0, endField }: IntervalMessage): IntervalType =>
  new IntervalType(units[startField], units[endField ?? units.length - 1]);

const fieldOf = ({ name = "", dataType, nullable = false, metadata }: FieldMessage): StructField =>
  new StructField(name, typeOf(dataType, name), nullable, metadata ? metadataFromJson(metadata) : undefined);

/** `column` names what has the type, in case that is refused. */
export function typeOf(message: TypeMessage, column = ""): types.DataType {
  const { decimal, array, map, struct, udt, yearMonthInterval, dayTimeInterval } = message;
  if (decimal) return new types.DecimalType(decimal.precision, decimal.scale);
  if (array) return new types.ArrayType(typeOf(array.elementType, column), array.containsNull ?? false);
  if (map)
    return new types.MapType(
      typeOf(map.keyType, column),
      typeOf(map.valueType, column),
      map.valueContainsNull ?? false,
    );
  if (struct) return new StructType(struct.fields.map(fieldOf));
  if (yearMonthInterval) return intervalOf(MONTH_UNITS, yearMonthInterval);
  if (dayTimeInterval) return intervalOf(TIME_UNITS, dayTimeInterval);
  const [kind = "unknown"] = Object.keys(message);
  const type = udt ? USER_TYPES.find((candidate) => jvmClassOf(candidate) === udt.jvmClass) : ATOMIC[kind];
  if (type) return type;
  throw notSupported(
    `The type ${udt?.jvmClass ?? kind.replace(/[A-Z]/g, "_$&").toLowerCase()} of the column \`${column}\``,
    "Cast the column to another type in spark.sql, or give the reader a schema.",
  );
}

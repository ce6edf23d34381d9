/** Finds the type of JSON values, and the schema of JSON records. */
import { reportProgress } from "../../../scala/runtime/progress.ts";
import { asDecimal } from "../../types/coercion.ts";
import * as types from "../../types/data-type.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { timestampReader } from "../common/time-text.ts";
import { longOf } from "./cells.ts";
import { malformedRecord } from "./exceptions.ts";
import type { JsonOptions } from "./options.ts";
import { JsonFault, JsonNumber, JsonObject, type JsonValue, parseJson } from "./parser.ts";

/** What has been seen at one place so far. Objects and arrays grow in place, so a record costs no new types. */
type Shape = types.DataType | Map<string, Shape> | [element: Shape];

function decimalTypeOf(text: string): types.DataType | undefined {
  const parts = /^[+-]?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) return undefined;
  const [, whole, fraction = "", exponent = 0] = parts;
  const scale = fraction.length - Number(exponent);
  const precision = Math.max(String(BigInt(whole + fraction)).length, scale);
  return scale >= 0 && precision <= types.MAX_PRECISION ? new types.DecimalType(precision, scale) : undefined;
}

function commonType(left: types.DataType, right: types.DataType): types.DataType {
  if (left === right || left === types.NullType) return right;
  if (!types.isNumeric(left) || !types.isNumeric(right)) return types.StringType;
  if (left === types.DoubleType || right === types.DoubleType) return types.DoubleType;
  const [a, b] = [asDecimal(left), asDecimal(right)];
  const scale = Math.max(a.scale, b.scale);
  const precision = Math.max(a.precision - a.scale, b.precision - b.scale) + scale;
  return precision > types.MAX_PRECISION ? types.DoubleType : new types.DecimalType(precision, scale);
}

class Inference {
  private readonly readTimestamp?: (text: string) => bigint | null;

  constructor(private readonly options: JsonOptions) {
    if (options.inferTimestamp) this.readTimestamp = timestampReader(options, false);
  }

  widened(shape: Shape, value: JsonValue): Shape {
    if (value === null || value === "") return shape;
    const isNew = shape === types.NullType;
    if (value instanceof JsonObject) {
      const fields = isNew ? new Map<string, Shape>() : shape;
      if (!(fields instanceof Map)) return types.StringType;
      for (const [i, key] of value.keys.entries())
        fields.set(key, this.widened(fields.get(key) ?? types.NullType, value.values[i]));
      return fields;
    }
    if (Array.isArray(value)) {
      const array: Shape = isNew ? [types.NullType] : shape;
      if (!Array.isArray(array)) return types.StringType;
      for (const item of value) array[0] = this.widened(array[0], item);
      return array;
    }
    return shape instanceof types.DataType ? commonType(shape, this.scalarType(value)) : types.StringType;
  }

  /** Fields are sorted by name, and an object that never has a field is left out. */
  settled(shape: Shape): types.DataType | undefined {
    if (shape === types.NullType) return this.options.dropFieldIfAllNull ? undefined : types.StringType;
    if (shape instanceof types.DataType) return shape;
    if (Array.isArray(shape)) {
      const element = this.settled(shape[0]);
      return element && new types.ArrayType(element);
    }
    const fields = [...shape.keys()].sort().flatMap((name) => {
      const type = this.settled(shape.get(name) as Shape);
      return type ? [new StructField(name, type)] : [];
    });
    return fields.length > 0 ? new StructType(fields) : undefined;
  }

  private scalarType(value: string | boolean | JsonNumber): types.DataType {
    const { prefersDecimal, primitivesAsString } = this.options;
    if (typeof value === "string") {
      const decimal = prefersDecimal ? decimalTypeOf(value) : undefined;
      return decimal ?? (this.readTimestamp?.(value) != null ? types.TimestampType : types.StringType);
    }
    if (primitivesAsString) return types.StringType;
    if (!(value instanceof JsonNumber)) return types.BooleanType;
    if (value.isWhole && (value.text.length < 19 || longOf(value) !== undefined)) return types.LongType;
    return ((value.isWhole || prefersDecimal) && decimalTypeOf(value.text)) || types.DoubleType;
  }
}

/** The type of one value, as `schema_of_json` gives it. */
export function inferJsonType(value: JsonValue, options: JsonOptions): types.DataType {
  const inference = new Inference(options);
  const empty = Array.isArray(value) ? new types.ArrayType(new StructType()) : new StructType();
  return inference.settled(inference.widened(types.NullType, value)) ?? empty;
}

/** A record is an object or an array of objects; anything else adds the column of corrupt records. */
export function inferJsonSchema(records: Iterable<string>, options: JsonOptions): StructType {
  const inference = new Inference(options);
  const fields = new Map<string, Shape>();
  let count = 0;
  for (const text of records) {
    if ((++count & 0xff) === 0) reportProgress("Reading JSON", count);
    const parsed = parseJson(text, options) ?? null;
    const values = parsed instanceof JsonFault ? [] : Array.isArray(parsed) ? parsed : [parsed];
    if (!(parsed instanceof JsonFault) && values.every((value) => value === null || value instanceof JsonObject))
      for (const value of values) inference.widened(fields, value);
    else if (options.mode === "PERMISSIVE") fields.set(options.corruptColumn, types.StringType);
    else if (options.mode === "FAILFAST")
      throw malformedRecord(text, parsed instanceof JsonFault ? parsed : "expected an object");
  }
  return (inference.settled(fields) as StructType | undefined) ?? new StructType();
}

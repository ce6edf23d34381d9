/** Reads the JSON form of data types and of column metadata. */
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import * as types from "../../types/data-type.ts";
import { Metadata, type MetadataRecord, type MetadataValue } from "../../types/metadata.ts";
import { parseDataType, parseSchema } from "../../types/parse-type.ts";
import { StructField, StructType } from "../../types/struct-type.ts";
import { JsonFault, JsonNumber, JsonObject, type JsonValue, parseJson } from "./parser.ts";

const USER_TYPES = new Map<unknown, types.DataType>([
  ["org.apache.spark.ml.linalg.VectorUDT", types.VectorType],
  ["org.apache.spark.mllib.linalg.VectorUDT", types.OldVectorType],
  ["org.apache.spark.ml.linalg.MatrixUDT", types.MatrixType],
  ["org.apache.spark.mllib.linalg.MatrixUDT", types.OldMatrixType],
]);

function invalid(reason: string): never {
  throw new IllegalArgumentException(`This JSON describes no data type: ${reason}`);
}

function metadataValue(value: JsonValue): MetadataValue {
  if (value instanceof JsonNumber) return value.isWhole ? BigInt(value.text) : Number(value.text);
  if (Array.isArray(value)) return value.map(metadataValue);
  if (!(value instanceof JsonObject)) return value;
  return Object.fromEntries(value.keys.map((key, i) => [key, metadataValue(value.values[i])]));
}

/** Undefined unless the text is a JSON object. */
export function metadataFromJson(text: string): Metadata | undefined {
  const parsed = parseJson(text, { allowNonNumericNumbers: true });
  return parsed instanceof JsonObject ? new Metadata(metadataValue(parsed) as MetadataRecord) : undefined;
}

function fieldOf(value: JsonValue): StructField {
  if (!(value instanceof JsonObject) || typeof value.get("name") !== "string") invalid("a field has no name");
  const metadata = new Metadata((metadataValue(value.get("metadata") ?? null) ?? {}) as MetadataRecord);
  return new StructField(
    value.get("name") as string,
    typeOf(value.get("type")),
    value.get("nullable") !== false,
    metadata,
  );
}

function typeOf(value?: JsonValue): types.DataType {
  if (typeof value === "string") return parseDataType(value);
  if (!(value instanceof JsonObject)) invalid("a type is missing");
  const part = (name: string): types.DataType => typeOf(value.get(name));
  const fields = value.get("fields");
  switch (value.get("type")) {
    case "array":
      return new types.ArrayType(part("elementType"), value.get("containsNull") !== false);
    case "map":
      return new types.MapType(part("keyType"), part("valueType"), value.get("valueContainsNull") !== false);
    case "struct":
      return new StructType(Array.isArray(fields) ? fields.map(fieldOf) : invalid("a struct has no fields"));
    case "udt": {
      const known = USER_TYPES.get(value.get("class"));
      if (known) return known;
      throw notSupported(`The user-defined type ${value.get("class") ?? value.get("pyClass")}`);
    }
    default:
      return invalid("a type is none of array, map, struct and udt");
  }
}

export function dataTypeFromJson(text: string): types.DataType {
  const parsed = parseJson(text, { allowNonNumericNumbers: true });
  return parsed instanceof JsonFault ? invalid(parsed.message) : typeOf(parsed);
}

export const DataType = {
  fromJson: dataTypeFromJson,
  fromDDL: (text: string): types.DataType =>
    /^\s*(\w+|`.*?`)[\s:]+[a-z]/i.test(text) ? parseSchema(text) : parseDataType(text),
};

export const metadataJson = {
  fromJson(text: string): Metadata {
    const parsed = parseJson(text, { allowNonNumericNumbers: true });
    if (parsed instanceof JsonObject) return new Metadata(metadataValue(parsed) as MetadataRecord);
    throw new IllegalArgumentException(`Metadata is a JSON object, and this is not: ${text}`);
  },
};

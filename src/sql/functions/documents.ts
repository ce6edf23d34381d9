/** Functions of JSON and CSV text, by the same rules as the files. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import type { Cell, MapCell } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Options } from "../io/common/format.ts";
import { csvLineWriter } from "../io/csv/write.ts";
import { JsonConverter } from "../io/json/cells.ts";
import { malformedRecord } from "../io/json/exceptions.ts";
import { inferJsonType } from "../io/json/infer.ts";
import { jsonOptions } from "../io/json/options.ts";
import { JsonFault, JsonObject, type JsonValue, parseJson } from "../io/json/parser.ts";
import { jsonText, jsonWriter } from "../io/json/text.ts";
import { ArrayType, type DataType, IntegerType, isAtomic, MapType, StringType } from "../types/data-type.ts";
import { parseDataType, parseSchema } from "../types/parse-type.ts";
import { asNullable, StructType } from "../types/struct-type.ts";
import {
  ArgumentMismatch,
  type Binder,
  cellwise,
  coerce,
  expectArguments,
  type Family,
  rowwise,
} from "./definition.ts";
import { constantOf, define } from "./signature.ts";

export function optionsOf(arg: Bound | undefined): Options {
  const map = arg && constantOf<MapCell>(arg, new MapType(StringType, StringType), "map of options");
  return new Map(map?.keys.map((key, i) => [String(key).toLowerCase(), String(map.values[i])]));
}

/** A schema is text, or a null of the type itself. */
export function schemaOf(arg: Bound): DataType {
  if (!isAtomic(arg.dataType)) return arg.dataType;
  const text = constantOf<string>(arg, StringType, "schema") ?? "";
  return /^\s*(array|map|struct)\s*</i.test(text) ? parseDataType(text) : parseSchema(text);
}

const bindFromJson: Binder = (args) => {
  expectArguments(args, 2, 3);
  const type = asNullable(schemaOf(args[1]));
  const options = jsonOptions(optionsOf(args[2]));
  if (options.mode === "DROPMALFORMED") throw new ArgumentMismatch("the mode PERMISSIVE or FAILFAST");
  const converter = new JsonConverter(type, options);
  const ofStructs = type instanceof ArrayType && type.elementType instanceof StructType;
  const read = (text: string): Cell => {
    const parsed = parseJson(text, options);
    if (parsed === undefined) return null;
    converter.lostField = false;
    const cell =
      parsed instanceof JsonFault
        ? undefined
        : converter.convert(ofStructs && parsed instanceof JsonObject ? [parsed] : parsed);
    if (cell !== undefined && !converter.lostField) return cell;
    if (options.mode === "FAILFAST")
      throw malformedRecord(text, parsed instanceof JsonFault ? parsed : `expected ${type.simpleString()}`);
    if (!(type instanceof StructType)) return cell ?? null;
    return type.fields.map(({ name }, i) =>
      name === options.corruptColumn ? text : ((cell as Cell[] | undefined)?.[i] ?? null),
    );
  };
  return {
    ...cellwise(coerce([args[0]], [StringType]), type, read, true),
    text: type instanceof MapType ? "entries" : undefined,
  };
};

const bindToJson: Binder = (args) => {
  expectArguments(args, 1, 2);
  if (isAtomic(args[0].dataType)) throw new ArgumentMismatch("a struct, an array or a map");
  return cellwise([args[0]], StringType, jsonWriter(args[0].dataType, jsonOptions(optionsOf(args[1]))), true);
};

const bindToCsv: Binder = (args) => {
  expectArguments(args, 1, 2);
  if (!(args[0].dataType instanceof StructType)) throw new ArgumentMismatch("a struct");
  return cellwise([args[0]], StringType, csvLineWriter(args[0].dataType, optionsOf(args[1])), true);
};

function valueIn(text: string): JsonValue {
  const parsed = parseJson(text, { allowSingleQuotes: true });
  return parsed instanceof JsonFault ? null : (parsed ?? null);
}

const PATH_STEP = /\.([^.[]+)|\['([^']+)'\]|\[(\d+|\*)\]/g;

function atPath(text: string, path: string): string | null {
  if (path.replace(PATH_STEP, "") !== "$") return null;
  if (path.split("[*]").length > 2) throw notSupported("A JSON path with several wildcards");
  let found = [valueIn(text)];
  for (const [, name, quotedName, index] of path.matchAll(PATH_STEP))
    found = found.flatMap((value): JsonValue[] => {
      if (!index) return [(value instanceof JsonObject ? value.get(name ?? quotedName) : null) ?? null];
      return !Array.isArray(value) ? [] : index === "*" ? value : [value[Number(index)] ?? null];
    });
  found = found.filter((value) => value !== null);
  if (found.length !== 1) return found.length === 0 ? null : jsonText(found);
  return typeof found[0] === "string" && !path.includes("[*]") ? found[0] : jsonText(found[0]);
}

function describe(text: string): string {
  const parsed = parseJson(text, jsonOptions());
  if (parsed instanceof JsonFault) throw malformedRecord(text, parsed);
  return (parsed === undefined ? StringType : inferJsonType(parsed, jsonOptions())).sql();
}

const ofValue = (result: DataType, compute: (value: JsonValue) => Cell): Binder =>
  rowwise([StringType], result, (text: string) => compute(valueIn(text)), true);

const [SCHEMA, OPTIONS] = ["schema: org.apache.spark.sql.types.DataType", "options: Map[String, String]"];

export const documents: Family = {
  from_json: define(
    "The value of JSON text, in a schema.",
    `e: Column, ${SCHEMA} | e: Column, ${SCHEMA}, ${OPTIONS} | e: Column, schema: String, ${OPTIONS} | e: Column, schema: Column`,
    bindFromJson,
    ([text]) => `from_json(${text})`,
  ),
  to_json: define(
    "A struct, an array or a map as JSON.",
    `e: Column | e: Column, ${OPTIONS}`,
    bindToJson,
    ([value]) => `to_json(${value})`,
  ),
  to_csv: define("A struct as a line of CSV.", "e: Column", bindToCsv, ([value]) => `to_csv(${value})`),
  schema_of_json: define(
    "The type that JSON text suggests.",
    "json: String | json: Column",
    rowwise([StringType], StringType, describe),
  ),
  get_json_object: define(
    "The part of JSON text at a path such as $.a[0].",
    "e: Column, path: String",
    rowwise([StringType, StringType], StringType, atPath, true),
  ),
  json_array_length: define(
    "The length of a JSON array.",
    "jsonArray: Column",
    ofValue(IntegerType, (value) => (Array.isArray(value) ? value.length : null)),
  ),
  json_object_keys: define(
    "The keys of a JSON object.",
    "json: Column",
    ofValue(new ArrayType(StringType), (value) => (value instanceof JsonObject ? value.keys : null)),
  ),
};

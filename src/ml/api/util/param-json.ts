/** Param values as Spark writes them in a stage's metadata. */

import { boxDouble, boxFloat, unbox } from "../../../scala/runtime/boxes.ts";
import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { JsonNumber, JsonObject, type JsonValue } from "../../../sql/io/json/parser.ts";
import { DenseMatrix, Matrix, SparseMatrix } from "../linalg/matrices.ts";
import { DenseVector, SparseVector } from "../linalg/vectors.ts";
import * as kinds from "../param/param.ts";
import type { Params } from "../param/params.ts";
import { CorruptModelError } from "./column-formats.ts";

/** A number is written as a whole one; a `JsonNumber` as it stands. */
export type Json = null | boolean | string | number | bigint | JsonNumber | readonly Json[] | { [key: string]: Json };

export function jsonOf(value: Json): string {
  if (value instanceof JsonNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(jsonOf)}]`;
  if (value === null || typeof value !== "object")
    return typeof value === "string" ? JSON.stringify(value) : `${value}`;
  return `{${Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${jsonOf(field)}`)}}`;
}

const NON_NUMBERS: Record<string, number> = {
  NaN: Number.NaN,
  Inf: Infinity,
  "-Inf": -Infinity,
  Infinity,
  "-Infinity": -Infinity,
};

export const jsonDouble = (value: number): Json =>
  Object.keys(NON_NUMBERS).find((name) => Object.is(NON_NUMBERS[name], value)) ??
  new JsonNumber(doubleToString(value), false);

function mismatch(): never {
  throw new CorruptModelError("of the wrong type");
}

type Found = JsonValue | undefined;

function doubleIn(json: Found): number {
  if (json instanceof JsonNumber) return Number(json.text);
  return typeof json === "string" && Object.hasOwn(NON_NUMBERS, json) ? NON_NUMBERS[json] : mismatch();
}

const wholeIn = (json: Found): string => (json instanceof JsonNumber && json.isWhole ? json.text : mismatch());
const intIn = (json: Found): number => Number(wholeIn(json));
const listIn = (json: Found): JsonValue[] => (Array.isArray(json) ? json : mismatch());
const intsIn = (json: Found): Int32Array => Int32Array.from(listIn(json), intIn);
const doublesIn = (json: Found): Float64Array => Float64Array.from(listIn(json), doubleIn);
const textIn = (json: Found): string => (typeof json === "string" ? json : mismatch());
const jsonDoubles = (values: Iterable<number>): Json => Array.from(values, jsonDouble);

/** Inside a vector or matrix, Spark spells infinity in full. */
const jsonEntries = (values: Float64Array): Json =>
  Array.from(values, (value) => (Number.isFinite(value) ? jsonDouble(value) : String(value)));

const [SPARSE, DENSE] = [0, 1];

/** Strings, vectors and matrices are the values that a plain `Param` can save. */
function encodeObject(value: unknown): Json {
  if (typeof value === "string") return value;
  if (value instanceof DenseVector) return { type: DENSE, values: jsonEntries(value.values) };
  if (value instanceof SparseVector)
    return { type: SPARSE, size: value.size(), indices: [...value.indices], values: jsonEntries(value.values) };
  if (!(value instanceof Matrix))
    throw notSupported("Saving a plain Param that holds no string, vector or matrix", "Use IntParam or its like.");
  const places = value instanceof SparseMatrix && { colPtrs: [...value.colPtrs], rowIndices: [...value.rowIndices] };
  return {
    class: "matrix",
    type: places ? SPARSE : DENSE,
    numRows: value.numRows(),
    numCols: value.numCols(),
    ...places,
    values: jsonEntries(value.values),
    isTransposed: value.isTransposed,
  };
}

function decodeObject(json: JsonValue): unknown {
  if (!(json instanceof JsonObject)) return textIn(json);
  const [values, isDense] = [doublesIn(json.get("values")), intIn(json.get("type")) === DENSE];
  if (json.get("class") !== "matrix")
    return isDense
      ? new DenseVector(values)
      : new SparseVector(intIn(json.get("size")), intsIn(json.get("indices")), values);
  const [rows, columns] = [intIn(json.get("numRows")), intIn(json.get("numCols"))];
  const isTransposed = json.get("isTransposed") === true;
  if (isDense) return new DenseMatrix(rows, columns, values, isTransposed);
  return new SparseMatrix(
    rows,
    columns,
    intsIn(json.get("colPtrs")),
    intsIn(json.get("rowIndices")),
    values,
    isTransposed,
  );
}

/** Between a boxed value and its JSON. */
export interface ParamCodec {
  encode(value: unknown): Json;
  decode(json: JsonValue): unknown;
}

const asItIs = (value: unknown): Json => value as Json;
const encodeDouble = (value: unknown): Json => jsonDouble(unbox(value));
const OBJECT: ParamCodec = { encode: encodeObject, decode: decodeObject };

const CODECS: Record<string, ParamCodec> = {
  Int: { encode: asItIs, decode: intIn },
  Long: { encode: asItIs, decode: (json) => BigInt(wholeIn(json)) },
  Float: { encode: encodeDouble, decode: (json) => boxFloat(Math.fround(doubleIn(json))) },
  Double: { encode: encodeDouble, decode: (json) => boxDouble(doubleIn(json)) },
  Boolean: { encode: asItIs, decode: (json) => (typeof json === "boolean" ? json : mismatch()) },
  String: { encode: asItIs, decode: textIn },
  "Array[String]": { encode: asItIs, decode: (json) => listIn(json).map(textIn) },
  "Array[Int]": { encode: (values) => [...(values as Int32Array)], decode: intsIn },
  "Array[Double]": { encode: (values) => jsonDoubles(values as Float64Array), decode: doublesIn },
  "Array[Array[Double]]": {
    encode: (rows) => (rows as Float64Array[]).map(jsonDoubles),
    decode: (json) => listIn(json).map(doublesIn),
  },
  "org.apache.spark.ml.linalg.Vector": OBJECT,
  "org.apache.spark.ml.linalg.Matrix": OBJECT,
};

const TYPES_OF_CLASSES: [typeof kinds.Param, string][] = [
  [kinds.IntParam, "Int"],
  [kinds.LongParam, "Long"],
  [kinds.FloatParam, "Float"],
  [kinds.DoubleParam, "Double"],
  [kinds.BooleanParam, "Boolean"],
  [kinds.StringArrayParam, "Array[String]"],
  [kinds.IntArrayParam, "Array[Int]"],
  [kinds.DoubleArrayParam, "Array[Double]"],
];

/** Undefined for a declared param that holds stages or the like, which its owner saves in its own way. */
export function codecOf(owner: Params, param: kinds.Param): ParamCodec | undefined {
  const type = owner.$specs()[param.name]?.type ?? TYPES_OF_CLASSES.find(([kind]) => param instanceof kind)?.[1];
  return type ? CODECS[type] : OBJECT;
}

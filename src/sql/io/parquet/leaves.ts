/** The leaf columns of a Parquet file: their Spark types, and their pages as levels and cells. */

import type { ColumnMetaData, SchemaElement, SchemaTree } from "hyparquet";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readPlain } from "hyparquet/src/plain.js";
import { dataViewOf, decode } from "../../../platform/bytes.ts";
import { platform } from "../../../platform/platform.ts";
import { notSupported } from "../../../scala/runtime/exceptions.ts";
import { daysOf } from "../../../scala/time/calendar.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import * as types from "../../types/data-type.ts";
import { pagesIn } from "./pages.ts";

export interface LeafType {
  readonly dataType: types.DataType;
  /** From the physical value; absent where that is already the cell. */
  readonly convert?: (value: never) => Cell;
}

const MICROS_PER_DAY = 86_400_000_000n;
const JULIAN_DAY_OF_EPOCH = 2_440_588n;

const STRING: LeafType = { dataType: types.StringType, convert: (bytes: Uint8Array) => decode(bytes) };
const BINARY: LeafType = { dataType: types.BinaryType, convert: (bytes: Uint8Array) => new Int8Array(bytes) };

/** By the physical type and its annotation. */
const LEAF_TYPES: Record<string, LeafType> = {
  BOOLEAN: { dataType: types.BooleanType },
  FLOAT: { dataType: types.FloatType },
  DOUBLE: { dataType: types.DoubleType },
  INT32: { dataType: types.IntegerType },
  "INT32 INT_8": { dataType: types.ByteType },
  "INT32 INT_16": { dataType: types.ShortType },
  "INT32 INT_32": { dataType: types.IntegerType },
  "INT32 UINT_8": { dataType: types.ShortType },
  "INT32 UINT_16": { dataType: types.IntegerType },
  "INT32 UINT_32": { dataType: types.LongType, convert: (value: number) => BigInt(value >>> 0) },
  "INT32 DATE": { dataType: types.DateType },
  INT64: { dataType: types.LongType },
  "INT64 INT_64": { dataType: types.LongType },
  "INT64 UINT_64": { dataType: new types.DecimalType(20, 0), convert: (value: bigint) => BigInt.asUintN(64, value) },
  "INT64 TIMESTAMP_MICROS": { dataType: types.TimestampType },
  "INT64 TIMESTAMP_MILLIS": { dataType: types.TimestampType, convert: (millis: bigint) => millis * 1000n },
  INT96: {
    dataType: types.TimestampType,
    convert: (value: bigint) =>
      ((value >> 64n) - JULIAN_DAY_OF_EPOCH) * MICROS_PER_DAY + BigInt.asIntN(64, value) / 1000n,
  },
  BYTE_ARRAY: BINARY,
  "BYTE_ARRAY BSON": BINARY,
  "BYTE_ARRAY UTF8": STRING,
  "BYTE_ARRAY STRING": STRING,
  "BYTE_ARRAY ENUM": STRING,
  "BYTE_ARRAY JSON": STRING,
  FIXED_LEN_BYTE_ARRAY: BINARY,
};

function unscaledOf(value: number | bigint | Uint8Array): bigint {
  if (typeof value !== "object") return BigInt(value);
  return BigInt.asIntN(8 * value.length, BigInt(`0x0${decode(value, "hex")}`));
}

export function leafTypeOf(element: SchemaElement): LeafType {
  const { name, type, converted_type: converted, logical_type: logical } = element;
  if (logical?.type === "DECIMAL" || converted === "DECIMAL") {
    const { precision, scale } = logical?.type === "DECIMAL" ? logical : element;
    return { dataType: new types.DecimalType(precision, scale), convert: unscaledOf };
  }
  const isTimestamp = logical?.type === "TIMESTAMP";
  const annotation = isTimestamp ? `TIMESTAMP_${logical.unit}` : (converted ?? logical?.type);
  const key = annotation === undefined || annotation === "NULL" ? `${type}` : `${type} ${annotation}`;
  if (!LEAF_TYPES[key])
    throw new AnalysisException(`The column ${name} is a Parquet ${key}, for which Spark has no type`);
  if (isTimestamp && !logical.isAdjustedToUTC) throw notSupported(`The type timestamp_ntz, of the column ${name},`);
  return LEAF_TYPES[key];
}

export const isInMillis = (element: SchemaElement): boolean =>
  leafTypeOf(element) === LEAF_TYPES["INT64 TIMESTAMP_MILLIS"];

/** A leaf of no Spark type is refused only when its cells are read. */
export function isReadAs(element: SchemaElement, type: types.DataType): boolean {
  try {
    return leafTypeOf(element).dataType.equals(type);
  } catch {
    return false;
  }
}

/** Before these, the calendar of Spark 2 and of Hive differs from today's. */
const FIRST_SHARED_DAY = daysOf(1582, 10, 15);
const FIRST_SHARED_INSTANT = daysOf(1900, 1, 1) * Number(MICROS_PER_DAY);

export const firstSharedValue = ({ kind }: types.DataType): number | undefined =>
  kind === "date" ? FIRST_SHARED_DAY : kind === "timestamp" ? FIRST_SHARED_INSTANT : undefined;

export function refuseAncient(cells: readonly Cell[], type: types.DataType): void {
  const { kind } = type;
  const first = firstSharedValue(type);
  if (first !== undefined && cells.some((cell) => (cell as number | bigint) < first))
    throw notSupported(
      `A ${kind} before ${kind === "date" ? 1582 : 1900} in a Parquet file of the old hybrid calendar`,
    );
}

/** `cells` has no nulls. For every place, the levels say how much of its path is present, and which list goes on. */
export interface LeafData {
  readonly definitions: number[];
  readonly repetitions: number[];
  readonly cells: Cell[];
}

type Decoder = Parameters<typeof readDataPage>[2];

export function readLeaf(bytes: Uint8Array, chunk: ColumnMetaData, schemaPath: SchemaTree[]): LeafData {
  const { codec, type } = chunk;
  if (!["UNCOMPRESSED", "SNAPPY", "GZIP"].includes(codec)) throw notSupported(`Parquet's ${codec} compression`);
  const { element } = schemaPath[schemaPath.length - 1];
  if (type !== element.type) throw new Error(`${element.name} is declared as ${element.type} and stored as ${type}`);
  const compressors = { GZIP: (packed: Uint8Array) => platform().compression.decompress("gzip", packed) };
  const decoder = { type, element, schemaPath, codec, compressors } as unknown as Decoder;
  const convert = leafTypeOf(element).convert ?? ((value: Cell) => value);
  const fullDepth = schemaPath.slice(1).filter((node) => node.element.repetition_type !== "REQUIRED").length;
  const data: LeafData = { definitions: [], repetitions: [], cells: [] };
  let dictionary: Cell[] = [];

  for (const { header, packed } of pagesIn(bytes)) {
    const unpacked = (): Uint8Array => decompressPage(packed, header.uncompressed_page_size, codec, compressors);
    const { dictionary_page_header: entries, data_page_header: first, data_page_header_v2: second } = header;
    if (entries) {
      const page = unpacked();
      const view = dataViewOf(page);
      const values = readPlain({ view, offset: 0 }, type, entries.num_values, element.type_length);
      dictionary = Array.from(values as ArrayLike<unknown>, (value) => convert(value as never));
      continue;
    }
    const pageHeader = first ?? second;
    if (!pageHeader) throw new Error(`a page is of the kind ${header.type}`);
    const page = first ? readDataPage(unpacked(), first, decoder) : readDataPageV2(packed, header, decoder);
    const isCoded = pageHeader.encoding.endsWith("_DICTIONARY");
    for (let place = 0, next = 0; place < pageHeader.num_values; place++) {
      const depth = page.definitionLevels?.[place] ?? fullDepth;
      data.definitions.push(depth);
      data.repetitions.push(page.repetitionLevels[place] ?? 0);
      if (depth < fullDepth) continue;
      const value = page.dataPage[next++];
      const cell = isCoded ? dictionary[value] : convert(value as never);
      if (cell === undefined) throw new Error(`a page of ${element.name} lacks a value`);
      data.cells.push(cell);
    }
    if (data.definitions.length >= chunk.num_values) break;
  }
  if (data.definitions.length < chunk.num_values) throw new Error(`${element.name} has too few pages`);
  return data;
}

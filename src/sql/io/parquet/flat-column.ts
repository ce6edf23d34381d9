/** Says which Parquet columns decode straight into typed arrays, and makes columns of those arrays. */
import type { SchemaElement } from "hyparquet";
import { decode } from "../../../platform/bytes.ts";
import {
  BooleanColumn,
  type ColumnData,
  DecimalColumn,
  LongColumn,
  NumberColumn,
  StringColumn,
  takeBytes,
  takeInts,
} from "../../columns/column.ts";
import type { DataType } from "../../types/data-type.ts";
import type { FlatValues } from "./flat-chunk.ts";
import { firstSharedValue, isInMillis } from "./leaves.ts";
import type { Storage, TextPage } from "./page-decoder.ts";

/** The length that stands before each text. */
const LENGTH_BYTES = 4;
/** Cutting texts from a page's one string is this much faster than decoding each, but keeps the whole string alive. */
const BULK_GAIN = 6;

/** For a leaf whose own type is `type`. */
export function storageOf(element: SchemaElement, type: DataType, hasOldCalendar: boolean): Storage | undefined {
  const { kind } = type;
  const floor = hasOldCalendar ? firstSharedValue(type) : undefined;
  if (element.converted_type === "UINT_32" || element.converted_type === "UINT_64") return undefined;
  switch (element.type) {
    case "BOOLEAN":
      return kind === "boolean" ? { into: "boolean" } : undefined;
    case "BYTE_ARRAY":
      return kind === "string" ? { into: "text" } : undefined;
    case "INT32":
      return { into: "double", conversion: "int", width: 4, floor };
    case "FLOAT":
      return kind === "float" ? { into: "double", conversion: "float", width: 4 } : undefined;
    case "DOUBLE":
      return kind === "double" ? { into: "double", conversion: "copy", width: 8 } : undefined;
    case "INT64":
      if (kind === "decimal") return { into: "double", conversion: "longDecimal", width: 8 };
      return { into: "long", conversion: isInMillis(element) ? "millis" : "copy", width: 8, floor };
    case "INT96":
      return kind === "timestamp" ? { into: "long", conversion: "int96", width: 12, floor } : undefined;
    default:
      if (kind !== "decimal") return undefined;
      return { into: "double", conversion: "bytesDecimal", width: element.type_length ?? 0 };
  }
}

const countOf = (pages: readonly TextPage[]): number => pages.reduce((sum, page) => sum + page.offsets.length - 1, 0);

const textAt = ({ bytes, offsets }: TextPage, i: number): string =>
  decode(bytes, "utf8", offsets[i] + LENGTH_BYTES, offsets[i + 1]);

function cutTexts(whole: string, offsets: Int32Array, texts: string[], first: number): void {
  for (let i = 0; i < offsets.length - 1; i++)
    texts[first + i] = whole.slice(offsets[i] + LENGTH_BYTES, offsets[i + 1]);
}

function allTexts(pages: readonly TextPage[]): string[] {
  const texts = new Array<string>(countOf(pages));
  let first = 0;
  for (const page of pages) {
    const count = page.offsets.length - 1;
    if (page.isAscii) cutTexts(decode(page.bytes, "latin1"), page.offsets, texts, first);
    else for (let i = 0; i < count; i++) texts[first + i] = textAt(page, i);
    first += count;
  }
  return texts;
}

export function flatColumn({ buffer, valid, texts }: FlatValues, { kind }: DataType): ColumnData {
  if (kind === "string") return new StringColumn(new Int32Array(buffer), allTexts(texts), valid);
  if (kind === "boolean") return new BooleanColumn(new Uint8Array(new Int32Array(buffer)), valid);
  if (kind === "long" || kind === "timestamp") return new LongColumn(new BigInt64Array(buffer), valid);
  return new (kind === "decimal" ? DecimalColumn : NumberColumn)(new Float64Array(buffer), valid);
}

/** These rows of a column of text, if they are so few that the others are better left as bytes. */
export function fewTexts({ buffer, valid, texts }: FlatValues, rows: Int32Array): StringColumn | undefined {
  if (rows.length * BULK_GAIN >= countOf(texts)) return undefined;
  const codes = takeInts(new Int32Array(buffer), rows);
  const dictionary = new Array<string>(rows.length);
  for (let row = 0; row < rows.length; row++) {
    let page = 0;
    let i = codes[row];
    while (i >= texts[page].offsets.length - 1) i -= texts[page++].offsets.length - 1;
    dictionary[row] = textAt(texts[page], i);
    codes[row] = row;
  }
  return new StringColumn(codes, dictionary, valid && takeBytes(valid, rows));
}

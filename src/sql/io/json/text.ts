/** Writes cells, and parsed JSON, as JSON text. */
import { decode, unsignedBytes } from "../../../platform/bytes.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Cell, MapCell } from "../../columns/column.ts";
import { CAST_STYLE, cellText } from "../../expressions/cell-text.ts";
import type { ArrayType, DataType, MapType } from "../../types/data-type.ts";
import type { StructType } from "../../types/struct-type.ts";
import { linearStorage } from "../common/linear-storage.ts";
import { dateWriter, timestampWriter } from "../common/time-text.ts";
import type { JsonOptions } from "./options.ts";
import { JsonNumber, JsonObject, type JsonValue } from "./parser.ts";

/** Spark writes the hex digits of an escape in upper case. */
export function quoted(text: string): string {
  const json = JSON.stringify(text);
  if (json.length === text.length + 2) return json;
  return json.replace(/\\(?:u(....)|.)/g, (whole, hex?: string) => (hex ? `\\u${hex.toUpperCase()}` : whole));
}

/** With no blanks, and with fractions as Java prints doubles. */
export function jsonText(value: JsonValue): string {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${value.map(jsonText)}]`;
  if (value instanceof JsonObject)
    return `{${value.keys.map((key, i) => `${quoted(key)}:${jsonText(value.values[i])}`)}}`;
  if (!(value instanceof JsonNumber)) return String(value);
  if (value.isWhole) return value.text;
  const number = Number(value.text);
  return Number.isFinite(number) ? doubleToString(number) : `"${number}"`;
}

export type JsonWriter = (cell: Cell) => string;

function objectText(entries: readonly string[], pretty: boolean): string {
  if (!pretty) return `{${entries}}`;
  return entries.length === 0 ? "{ }" : `{\n  ${entries.join(",\n").replaceAll("\n", "\n  ")}\n}`;
}

function writerOfValues(type: DataType, options: JsonOptions): JsonWriter {
  const { pretty } = options;
  const colon = pretty ? " : " : ":";
  const plain: JsonWriter = (cell) => cellText(cell, type, CAST_STYLE);
  switch (type.kind) {
    case "string":
      return (cell) => quoted(cell as string);
    case "float":
    case "double":
      return (cell) => (Number.isFinite(cell) ? plain(cell) : `"${cell}"`);
    case "binary":
      return (cell) => `"${decode(unsignedBytes(cell as Int8Array), "base64")}"`;
    case "date": {
      const write = dateWriter(options);
      return (cell) => quoted(write(cell as number));
    }
    case "timestamp": {
      const write = timestampWriter(options);
      return (cell) => quoted(write(cell as bigint));
    }
    case "array": {
      const write = jsonWriter((type as ArrayType).elementType, options);
      if (!pretty) return (cell) => `[${(cell as Cell[]).map(write)}]`;
      return (cell) => `[${(cell as Cell[]).map((item) => ` ${write(item)}`)} ]`;
    }
    case "map": {
      const { keyType, valueType } = type as MapType;
      const write = jsonWriter(valueType, options);
      // Spark prints a key's inner form, so a date is its number of days.
      const keyText = (key: Cell): string =>
        keyType.kind === "date" || keyType.kind === "timestamp" ? String(key) : cellText(key, keyType, CAST_STYLE);
      return (cell) => {
        const { keys, values } = cell as MapCell;
        const entries = keys.map((key, i) => quoted(keyText(key)) + colon + write(values[i]));
        return objectText(entries, pretty);
      };
    }
    case "struct": {
      const { fields } = type as StructType;
      const labels = fields.map(({ name }) => quoted(name) + colon);
      const writers = fields.map(({ dataType }) => jsonWriter(dataType, options));
      return (cell) => {
        const entries: string[] = [];
        for (const [i, value] of (cell as Cell[]).entries())
          if (value !== null || !options.ignoreNullFields) entries.push(labels[i] + writers[i](value));
        return objectText(entries, pretty);
      };
    }
  }
  const storage = linearStorage(type);
  if (!storage) return plain;
  const write = writerOfValues(storage.struct, options);
  return (cell) => write(storage.store(cell));
}

export function jsonWriter(type: DataType, options: JsonOptions): JsonWriter {
  const write = writerOfValues(type, options);
  return (cell) => (cell === null ? "null" : write(cell));
}

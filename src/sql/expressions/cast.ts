/** Casts, with ANSI mode off: a value that cannot be read becomes null, and whole numbers wrap. */

import { javaTrim, tryParseDouble } from "../../scala/text/parse-number.ts";
import { MICROS_PER_SECOND, splitMicros } from "../../scala/time/calendar.ts";
import type { Cell, ColumnData, MapCell } from "../columns/column.ts";
import { mapCells } from "../columns/map.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import {
  ArrayType,
  type DataType,
  DecimalType,
  DoubleType,
  isIntegral,
  isNumeric,
  LongType,
  MapType,
  type TypeKind,
} from "../types/data-type.ts";
import { readDate, readTimestamp, sessionZone, startOfDay, timestampText } from "../types/datetime.ts";
import { decimalText, parseDecimal, rescale } from "../types/decimal.ts";
import { IntervalType, UNIT_SIZES } from "../types/interval.ts";
import { StructType } from "../types/struct-type.ts";
import { type Bound, derive } from "./bound.ts";
import { CAST_STYLE, cellText } from "./cell-text.ts";
import { castNumbers } from "./numeric-casts.ts";

/** Converts a cell that is not null. */
type Converter = (cell: Cell) => Cell;

const toInt = (value: number): number => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;

function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(value, -(2 ** 63))));
}

/** The JVM's conversion of a number to each type that is stored as one. */
const NARROWERS: Partial<Record<TypeKind, (value: number) => number>> = {
  byte: (value) => (toInt(value) << 24) >> 24,
  short: (value) => (toInt(value) << 16) >> 16,
  integer: toInt,
  float: Math.fround,
  double: (value) => value,
};

const BITS: Partial<Record<TypeKind, number>> = { byte: 8, short: 16, integer: 32, long: 64 };

function wrapWhole(value: bigint, to: DataType): Cell {
  const wrapped = BigInt.asIntN(BITS[to.kind] as number, value);
  return to.kind === "long" ? wrapped : Number(wrapped);
}

/** A fraction is allowed and dropped; an exponent is not. */
function readWhole(text: string, to: DataType): Cell {
  const parts = /^([+-]?)(?=[\d.])(\d*)(?:\.\d*)?$/.exec(text);
  if (!parts) return null;
  const value = BigInt(`${parts[1]}0${parts[2]}`);
  return BigInt.asIntN(BITS[to.kind] as number, value) === value ? wrapWhole(value, to) : null;
}

function readDouble(text: string): number | null {
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^nan$/i.test(text) ? NaN : (tryParseDouble(text) ?? null);
}

function readBoolean(text: string): boolean | null {
  return /^(t|true|y|yes|1)$/i.test(text) ? true : /^(f|false|n|no|0)$/i.test(text) ? false : null;
}

function fromText(to: DataType): Converter | undefined {
  const trimmed =
    (read: (text: string) => Cell): Converter =>
    (cell) =>
      read(javaTrim(cell as string));
  if (isIntegral(to)) return trimmed((text) => readWhole(text, to));
  if (to instanceof DecimalType) return trimmed((text) => parseDecimal(text, to));
  switch (to.kind) {
    case "boolean":
      return trimmed(readBoolean);
    case "double":
      return trimmed(readDouble);
    case "float":
      return trimmed((text) => {
        const value = readDouble(text);
        return value && Math.fround(value);
      });
    case "date":
      return (cell) => readDate(cell as string);
    case "binary":
      return (cell) => new Int8Array(new TextEncoder().encode(cell as string));
  }
}

/** From a number or a boolean. */
function fromNumber(from: DataType, to: DataType): Converter | undefined {
  if (to.kind === "boolean") return (cell) => Number(cell) !== 0;
  if (!isNumeric(to)) return undefined;
  const narrow = NARROWERS[to.kind] as (value: number) => number;
  if (from.kind === "float" || from.kind === "double") {
    if (to instanceof DecimalType) return (cell) => parseDecimal(String(cell), to);
    return to.kind === "long" ? (cell) => toLong(cell as number) : (cell) => narrow(cell as number);
  }
  const scale = from instanceof DecimalType ? from.scale : 0;
  const unit = 10n ** BigInt(scale);
  if (to instanceof DecimalType) return (cell) => rescale(BigInt(cell as bigint), scale, to);
  if (isIntegral(to)) return (cell) => wrapWhole(BigInt(cell as bigint) / unit, to);
  return (cell) => narrow(Number(scale === 0 ? cell : decimalText(cell as bigint, scale)));
}

/** A number counts seconds since 1970. */
function toTimestamp(from: DataType): Converter | undefined {
  const zone = sessionZone();
  if (from.kind === "string") return (cell) => readTimestamp(cell as string, zone);
  if (from.kind === "date") return (cell) => startOfDay(cell as number, zone);
  if (from.kind === "boolean") return (cell) => BigInt(cell as boolean);
  if (!isNumeric(from)) return undefined;
  if (from.kind === "float" || from.kind === "double")
    return (cell) => (Number.isFinite(cell) ? toLong((cell as number) * 1e6) : null);
  const unit = 10n ** BigInt(from instanceof DecimalType ? from.scale : 0);
  return (cell) => {
    const micros = (BigInt(cell as bigint) * MICROS_PER_SECOND) / unit;
    return BigInt.asIntN(64, micros) === micros ? micros : toLong(Number(micros));
  };
}

function fromTimestamp(to: DataType): Converter | undefined {
  const zone = sessionZone();
  if (to.kind === "string") return (cell) => timestampText(cell as bigint, zone);
  if (to.kind === "date") return (cell) => zone.momentOfMicros(cell as bigint).days;
  const convert = fromNumber(isIntegral(to) ? LongType : DoubleType, to);
  if (!convert) return undefined;
  return (cell) => convert(isIntegral(to) ? BigInt(splitMicros(cell as bigint)[0]) : Number(cell) / 1e6);
}

/** As a number, an interval counts its last unit. */
function fromInterval(from: IntervalType, to: DataType): Converter | undefined {
  if (isIntegral(to)) return (cell) => wrapWhole((cell as bigint) / UNIT_SIZES[from.last], to);
  if (!(to instanceof IntervalType) || to.inMonths !== from.inMonths) return undefined;
  return (cell) => (to.last === "second" ? cell : (cell as bigint) - ((cell as bigint) % UNIT_SIZES[to.last]));
}

const orNull =
  (convert: Converter): Converter =>
  (cell) =>
    cell === null ? null : convert(cell);

function betweenStructures(from: DataType, to: DataType): Converter | undefined {
  if (from instanceof ArrayType && to instanceof ArrayType) {
    const element = converter(from.elementType, to.elementType);
    return element && ((cell) => (cell as Cell[]).map(orNull(element)));
  }
  if (from instanceof MapType && to instanceof MapType) {
    const key = converter(from.keyType, to.keyType);
    const value = converter(from.valueType, to.valueType);
    if (!key || !value) return undefined;
    return (cell) => ({ keys: (cell as MapCell).keys.map(key), values: (cell as MapCell).values.map(orNull(value)) });
  }
  if (!(from instanceof StructType && to instanceof StructType) || from.length() !== to.length()) return undefined;
  const fields = from.fields.map((field, i) => converter(field.dataType, to.fields[i].dataType));
  if (!fields.every((field) => field !== undefined)) return undefined;
  return (cell) => (cell as Cell[]).map((item, i) => (item === null ? null : fields[i](item)));
}

/** How one type's cells become another's, if Spark allows the cast. */
export function converter(from: DataType, to: DataType): Converter | undefined {
  if (from.kind === "void" || from.sameType(to)) return (cell) => cell;
  if (to.kind === "timestamp") return toTimestamp(from);
  if (from.kind === "timestamp") return fromTimestamp(to);
  if (from.kind === "date" && (isNumeric(to) || to.kind === "boolean")) return () => null;
  if (to.kind === "string") return (cell) => cellText(cell, from, CAST_STYLE);
  if (from instanceof IntervalType) return fromInterval(from, to);
  if (from.kind === "string") return fromText(to);
  return isNumeric(from) || from.kind === "boolean" ? fromNumber(from, to) : betweenStructures(from, to);
}

function canGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === "string") return to.kind !== "string" && to.kind !== "binary";
  if (from.kind === "date") return to.kind !== "string" && to.kind !== "timestamp";
  if (to.kind === "date") return true;
  if (to.kind === "timestamp") return from.kind === "float" || from.kind === "double";
  if (isIntegral(to)) return isNumeric(from) && !isIntegral(from);
  if (!(to instanceof DecimalType) || from.equals(to)) return false;
  const room = to.precision - to.scale;
  if (from instanceof DecimalType) return room < from.precision - from.scale + (to.scale < from.scale ? 1 : 0);
  return room < ({ boolean: 1, byte: 3, short: 5, integer: 10, long: 20 }[from.kind as string] ?? Infinity);
}

/** The cast that coercion adds, which leaves no trace in a column's name. */
export function cast(child: Bound, to: DataType): Bound {
  if (child.coerce) return child.coerce(to);
  const from = child.dataType;
  if (from.equals(to)) return child;
  const convert = converter(from, to);
  if (!convert)
    throw new AnalysisException(`Cannot cast ${child.text} from ${from.simpleString()} to ${to.simpleString()}`);
  const areNumbers = isNumeric(from) && isNumeric(to);
  const castColumn = (column: ColumnData): ColumnData =>
    (areNumbers ? castNumbers(column, from, to) : undefined) ?? mapCells(column, to, convert);
  const nullable = child.nullable || canGiveNull(from, to);
  return derive(
    { dataType: to, nullable, evaluate: (batch, task) => castColumn(child.evaluate(batch, task)) },
    [child],
    child.text,
  );
}

/** Rules out row groups by what the footer says of their least and greatest values and their nulls. */
import type { ColumnMetaData, SchemaElement } from "hyparquet";
import { decode } from "../../../platform/bytes.ts";
import type { Cell } from "../../columns/column.ts";
import { compareCells } from "../../columns/ordering.ts";
import { type DataType, DecimalType } from "../../types/data-type.ts";
import type { SourceFilter } from "../common/source-filter.ts";

/** What is known of a column within a row group. No value lies outside the bounds, but they need not occur. */
export interface Summary {
  readonly least?: Cell;
  readonly greatest?: Cell;
  readonly mayHaveNulls: boolean;
  readonly mayHaveValues: boolean;
}

/** Has the library leave the footer's bounds as cells, and text as its bytes. */
export const BOUND_PARSERS = {
  dateFromDays: (days: number): number => days,
  timestampFromMilliseconds: (millis: bigint): bigint => millis * 1000n,
  timestampFromMicroseconds: (micros: bigint): bigint => micros,
  stringFromBytes: (bytes: Uint8Array): Uint8Array => bytes,
};

/** The library divides a decimal bound by its scale, which can be undone below this. */
const MOST_EXACT_UNSCALED = 1e14;

function boundOf(value: unknown, element: SchemaElement, type: DataType): Cell | undefined {
  if (type instanceof DecimalType) {
    if (typeof value !== "number" || element.converted_type !== "DECIMAL" || element.scale !== type.scale) return;
    const unscaled = Math.round(value * 10 ** type.scale);
    return Math.abs(unscaled) < MOST_EXACT_UNSCALED ? BigInt(unscaled) : undefined;
  }
  // Other bounds may be cut within a character, and bad UTF-8 changes its place in the order when it is read.
  if (type.kind === "string")
    return value instanceof Uint8Array && value.every((byte) => byte < 128) ? decode(value) : undefined;
  const expected =
    type.kind === "long" || type.kind === "timestamp" ? "bigint" : type.kind === "boolean" ? "boolean" : "number";
  return typeof value === expected && !Number.isNaN(value) ? (value as Cell) : undefined;
}

export function summaryOf({ statistics, num_values }: ColumnMetaData, element: SchemaElement, type: DataType): Summary {
  const nulls = element.repetition_type === "REQUIRED" ? 0n : statistics?.null_count;
  // Writers leave NaN out of the bounds, and to Spark it is the greatest number.
  const mayHaveNaN = type.kind === "float" || type.kind === "double";
  return {
    least: boundOf(statistics?.min_value, element, type),
    greatest: mayHaveNaN ? undefined : boundOf(statistics?.max_value, element, type),
    mayHaveNulls: nulls !== 0n,
    mayHaveValues: nulls !== num_values,
  };
}

function mayHold(filter: Extract<SourceFilter, { column: unknown }>, summary: Summary): boolean {
  const { least, greatest, mayHaveNulls, mayHaveValues } = summary;
  const fromLeast = (value: Cell): number => (least === undefined ? 1 : compareCells(value, least));
  const toGreatest = (value: Cell): number => (greatest === undefined ? 1 : compareCells(greatest, value));
  const mayHave = (value: Cell): boolean => value !== null && fromLeast(value) >= 0 && toGreatest(value) >= 0;
  if (filter.kind === "IsNull" || (filter.kind === "EqualNullSafe" && filter.value === null)) return mayHaveNulls;
  if (!mayHaveValues) return false;
  switch (filter.kind) {
    case "EqualTo":
    case "EqualNullSafe":
      return mayHave(filter.value);
    case "In":
      return filter.values.some(mayHave);
    case "LessThan":
      return fromLeast(filter.value) > 0;
    case "LessThanOrEqual":
      return fromLeast(filter.value) >= 0;
    case "GreaterThan":
      return toGreatest(filter.value) > 0;
    case "GreaterThanOrEqual":
      return toGreatest(filter.value) >= 0;
    case "StringStartsWith":
      return toGreatest(filter.value) >= 0 && (fromLeast(filter.value) >= 0 || String(least).startsWith(filter.value));
    default:
      return true;
  }
}

/** False only if no row of the group can pass the filter. */
export function mayMatch(filter: SourceFilter, summarize: (column: string) => Summary | undefined): boolean {
  if ("left" in filter) {
    const left = mayMatch(filter.left, summarize);
    return filter.kind === "And"
      ? left && mayMatch(filter.right, summarize)
      : left || mayMatch(filter.right, summarize);
  }
  if (filter.kind === "Not" || filter.column.length > 1) return true;
  const summary = summarize(filter.column[0]);
  return !summary || mayHold(filter, summary);
}

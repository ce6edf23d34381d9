/** How literals, casts, sort orders and windows read in generated column names. */

import type { Cell } from "../columns/column.ts";
import { ArrayType, type DataType } from "../types/data-type.ts";
import { cellText, SHOW_STYLE } from "./cell-text.ts";
import type { SortOrder, WindowFrame } from "./expression.ts";

const SUFFIXES: Partial<Record<string, string>> = { byte: "Y", short: "S", long: "L", double: "D", decimal: "BD" };

/** Within an array a value is written as SQL would write it. */
function elementText(value: Cell, type: DataType): string {
  const text = literalText(value, type);
  if (value === null) return text;
  return type.kind === "string" ? `'${text.replace(/['\\]/g, "\\$&")}'` : text + (SUFFIXES[type.kind] ?? "");
}

export function literalText(value: Cell, type: DataType): string {
  if (type instanceof ArrayType && Array.isArray(value))
    return `ARRAY(${value.map((element) => elementText(element, type.elementType)).join(", ")})`;
  const text = cellText(value, type, SHOW_STYLE);
  return value !== null && (type.kind === "date" || type.kind === "timestamp") ? `${type.sql()} '${text}'` : text;
}

export const castText = (child: string, type: DataType): string => `CAST(${child} AS ${type.sql()})`;

export const orderText = (
  key: string,
  { ascending, nullsFirst }: Pick<SortOrder, "ascending" | "nullsFirst">,
): string => `${key} ${ascending ? "ASC" : "DESC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;

function boundText(bound: number, { inSql }: WindowFrame): string {
  if (inSql && bound < 0 && Number.isFinite(bound)) return `${-bound} PRECEDING`;
  if (Number.isFinite(bound)) return bound === 0 ? "CURRENT ROW" : `${bound} FOLLOWING`;
  return bound < 0 ? "UNBOUNDED PRECEDING" : "UNBOUNDED FOLLOWING";
}

export function windowText(partitionBy: readonly string[], orderBy: readonly string[], frame?: WindowFrame): string {
  const parts = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.join(", ")}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.join(", ")}`,
    frame
      ? `${frame.unit.toUpperCase()} BETWEEN ${boundText(frame.lower, frame)} AND ${boundText(frame.upper, frame)}`
      : "unspecifiedframe$()",
  ];
  return parts.filter(Boolean).join(" ");
}

export const quotedIfNeeded = (name: string): string =>
  /^(?!\d+$)\w+$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;

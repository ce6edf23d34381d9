/** How expressions read in generated column names and in `Column.toString`. */

import type { Cell } from "../columns/column.ts";
import { callText } from "../functions/registry.ts";
import { ArrayType, type DataType } from "../types/data-type.ts";
import { cellText, SHOW_STYLE } from "./cell-text.ts";
import type { Expression, SortOrder, WindowFrame } from "./expression.ts";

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

export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return expression.parts.map((part) => (part.includes(".") ? `\`${part}\`` : part)).join(".");
    case "attribute":
      return expression.name;
    case "star":
      return "unresolvedstar()";
    case "literal":
      return literalText(expression.value, expression.dataType);
    case "call":
      return callText(expression.name, expression.args.map(expressionText));
    case "cast":
      return castText(expressionText(expression.child), expression.dataType);
    case "alias":
      return `${expressionText(expression.child)} AS ${quotedIfNeeded(expression.name)}`;
    case "sortOrder":
      return orderText(expressionText(expression.child), expression);
    case "aliases":
      return `multialias(${expressionText(expression.child)})`;
    case "window": {
      const { partitionBy, orderBy, frame } = expression;
      const window = windowText(partitionBy.map(expressionText), orderBy.map(expressionText), frame);
      return `${expressionText(expression.function)} OVER (${window})`;
    }
    case "lambda":
      return `lambdafunction(${[expressionText(expression.body), ...expression.parameters].join(", ")})`;
    case "subquery":
      return expression.use === "in"
        ? `(${expression.args.map(expressionText).join(", ")} IN (listquery()))`
        : `${expression.use === "exists" ? "exists" : "scalarsubquery"}()`;
    case "computed":
      return expression.field.name;
  }
}

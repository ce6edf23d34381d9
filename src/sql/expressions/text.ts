/** How expressions read in generated column names and in `Column.toString`. */

import type { Cell } from "../columns/column.ts";
import { callText } from "../functions/registry.ts";
import type { DataType } from "../types/data-type.ts";
import { cellText, SHOW_STYLE } from "./cell-text.ts";
import type { Expression } from "./expression.ts";

export function literalText(value: Cell, type: DataType): string {
  const text = cellText(value, type, SHOW_STYLE);
  return value !== null && (type.kind === "date" || type.kind === "timestamp") ? `${type.sql()} '${text}'` : text;
}

export const castText = (child: string, type: DataType): string => `CAST(${child} AS ${type.sql()})`;

export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return expression.parts.map((part) => (part.includes(".") ? `\`${part}\`` : part)).join(".");
    case "attribute":
      return expression.name;
    case "star":
      return [...expression.parts, "*"].join(".");
    case "literal":
      return literalText(expression.value, expression.dataType);
    case "call":
      return callText(expression.name, expression.args.map(expressionText));
    case "cast":
      return castText(expressionText(expression.child), expression.dataType);
    case "alias":
      return `${expressionText(expression.child)} AS ${expression.name}`;
    case "sortOrder": {
      const { child, ascending, nullsFirst } = expression;
      return `${expressionText(child)} ${ascending ? "ASC" : "DESC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
    }
    case "computed":
      return expression.field.name;
  }
}

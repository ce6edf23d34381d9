/** The pieces of an expression's text that are the same before analysis and after it. */

import type { Cell, MapCell } from "../../columns/column.ts";
import { cellText, SHOW_STYLE } from "../../expressions/cell-text.ts";
import type { WindowFrame } from "../../expressions/expression.ts";
import { ArrayType, type DataType, MapType } from "../../types/data-type.ts";
import { StructType } from "../../types/struct-type.ts";
import type { ResolvedSubquery } from "../resolved.ts";
import { callForm } from "./function-forms.ts";

export function constantText(cell: Cell, type: DataType): string {
  if (cell === null) return "null";
  const items = (cells: readonly Cell[], typeAt: (i: number) => DataType): string =>
    `[${cells.map((item, i) => constantText(item, typeAt(i)))}]`;
  if (type instanceof ArrayType) return items(cell as Cell[], () => type.elementType);
  if (type instanceof StructType) return items(cell as Cell[], (i) => type.fields[i].dataType);
  if (type instanceof MapType) {
    const { keys, values } = cell as MapCell;
    return `map(keys: ${items(keys, () => type.keyType)}, values: ${items(values, () => type.valueType)})`;
  }
  const text = cellText(cell, type, SHOW_STYLE);
  return type.kind === "binary" ? `0x${text.replace(/\W/g, "")}` : text;
}

/** A column's name and id. A bigint's id ends in L. */
export const columnText = (name: string, id: number, type?: DataType): string =>
  `${name}#${id}${type?.kind === "long" ? "L" : ""}`;

export const castingText = (value: string, type: DataType): string => `cast(${value} as ${type.simpleString()})`;

/** Puts DISTINCT within the brackets of a call, and its filter after them. */
export function aggregateText(call: string, distinct?: boolean, filter?: string): string {
  return (
    (distinct ? call.replace("(", "(distinct ") : call) + (filter === undefined ? "" : ` FILTER (WHERE ${filter})`)
  );
}

export const lambdaText = (body: string, parameters: readonly string[]): string =>
  callForm("lambdafunction", [body, ...parameters, "false"]);

function boundText(bound: number): string {
  if (Number.isFinite(bound)) return bound === 0 ? "currentrow$()" : String(bound);
  return bound < 0 ? "unboundedpreceding$()" : "unboundedfollowing$()";
}

export function overWindowText(call: string, keys: readonly string[], frame?: WindowFrame): string {
  const bounds = frame && [
    frame.unit === "rows" ? "RowFrame" : "RangeFrame",
    boundText(frame.lower),
    boundText(frame.upper),
  ];
  return `${call} ${callForm("windowspecdefinition", [...keys, bounds ? callForm("specifiedwindowframe", bounds) : "unspecifiedframe$()"])}`;
}

export function subqueryText(
  use: ResolvedSubquery["use"],
  id: number,
  sought: readonly string[],
  outer: readonly string[],
): string {
  const query = (word: string): string => `${word}#${id} [${outer.join(" && ")}]`;
  if (use !== "in") return query(use === "exists" ? "exists" : "scalar-subquery");
  return `${sought.length === 1 ? sought[0] : callForm("named_struct", sought)} IN (${query("list")})`;
}

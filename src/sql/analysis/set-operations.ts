/** Union, intersection and difference of tables, whose columns are matched by position. */

import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { type Attribute, idsOf } from "../expressions/attribute.ts";
import { type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import { idsWithin, Renumbering } from "../plan/renumber.ts";
import { aliasNode, type Named } from "../plan/resolved.ts";
import { mapSame } from "../plan/tree.ts";
import type { PlanOf } from "../plan/written.ts";
import { widestType } from "../types/coercion.ts";
import type { DataType } from "../types/data-type.ts";

/** The table, with its columns in these types. */
export function widened(table: LogicalPlan, types: readonly DataType[]): LogicalPlan {
  const output = outputOf(table);
  const columns = mapSame<Named>(output, (column, i) =>
    column.dataType.sameType(types[i]) ? column : aliasNode(castNode(column, types[i], true), column.name),
  );
  return columns === output ? table : projected(table, columns);
}

/** The tables, each column in the type that holds the values of all of them. */
function inCommonTypes(operation: string, tables: readonly LogicalPlan[]): LogicalPlan[] {
  const outputs = tables.map(outputOf);
  if (outputs.some(({ length }) => length !== outputs[0].length))
    throw new AnalysisException(
      `${operation} needs tables of the same number of columns, and these have ${outputs.map(({ length }) => length).join(" and ")}`,
    );
  const types = outputs[0].map(({ name }, i) => {
    const found = outputs.map((output) => output[i].dataType);
    const type = widestType(found);
    if (type) return type;
    const listed = found.map((each) => each.simpleString()).join(" and ");
    throw new AnalysisException(`${operation} cannot put ${listed} in one column, \`${name}\``).$withHint(
      "Columns are matched by position; unionByName matches them by name.",
    );
  });
  return tables.map((table) => widened(table, types));
}

/** A union's columns take the first table's ids, and may differ where that table repeats a column. */
function withDistinctIds(table: LogicalPlan): LogicalPlan {
  const output = outputOf(table);
  if (idsOf(output).size === output.length) return table;
  const isFirst = ({ id }: Attribute, i: number): boolean => output.findIndex((other) => other.id === id) === i;
  return projected(
    table,
    output.map((column, i) => (isFirst(column, i) ? column : aliasNode(column, column.name))),
  );
}

export function unionOf(tables: readonly LogicalPlan[]): LogicalPlan {
  const children = inCommonTypes("A union", tables).flatMap((table) =>
    table.kind === "union" ? table.children : table,
  );
  return { kind: "union", children: [withDistinctIds(children[0]), ...children.slice(1)] };
}

export function comparedTables(
  { kind, all }: PlanOf<"intersect"> | PlanOf<"except">,
  tables: readonly LogicalPlan[],
): LogicalPlan {
  const operation = kind === "intersect" ? "An intersection" : "A difference";
  const [left, right] = inCommonTypes(operation, tables);
  const unfit = outputOf(left).find(({ dataType }) => !isOrderable(dataType));
  if (unfit) throw new AnalysisException(`${operation} cannot compare the maps in the column \`${unfit.name}\``);
  const taken = idsWithin(left);
  return { kind, all, left, right: new Renumbering((id) => taken.has(id)).plan(right) };
}

/**
 * Writes `distinct` and `dropDuplicates` as aggregates.
 *
 *     Distinct [a] over [a, b]  →  Aggregate [a], [a, first(b) AS b]
 */

import { makeAggregate } from "../../evaluation/calls.ts";
import { newId } from "../../expressions/attribute.ts";
import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { aliasNode, literalNode, type Named } from "../../plan/resolved.ts";
import { referencesOf } from "../../plan/rewriting.ts";
import { mapChildren } from "../../plan/tree.ts";
import { IntegerType } from "../../types/data-type.ts";
import { followIds } from "../facts/columns.ts";

export function replaceDistinct(plan: LogicalPlan): LogicalPlan {
  const node = followIds(plan, mapChildren(plan, replaceDistinct));
  if (node.kind !== "distinct") return node;
  const { child, keys = outputOf(child) } = node;
  const keyIds = referencesOf(keys);
  const firsts = new Map<number, Named>();
  for (const column of outputOf(child))
    if (!keyIds.has(column.id))
      firsts.set(column.id, aliasNode(makeAggregate("first", [column]), column.name, newId(), column.metadata));
  const groups = keys.length > 0 ? keys : [literalNode(1, IntegerType)];
  return {
    kind: "aggregate",
    child,
    groups,
    columns: outputOf(child).map((column) => firsts.get(column.id) ?? column),
  };
}

/**
 * Computes a grouping expression beneath the aggregate, where no simplification can make it differ from its uses.
 *
 *     Aggregate [a % 2], [a % 2, count(1)]  →  Aggregate [g], [g, count(1)] over Project [*, a % 2 AS g]
 */

import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import { type Alias, aliasNode, attributeOf, type Named, type Resolved, unaliased } from "../../plan/resolved.ts";
import { isFoldable, replaceParts } from "../../plan/rewriting.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { rewriteDown } from "../../plan/tree.ts";

function pulledOut(node: LogicalOf<"aggregate">): LogicalPlan | undefined {
  const computed = new Map<string, Alias>();
  for (const group of node.groups.map(unaliased))
    if (group.kind !== "attribute" && !isFoldable(group) && !computed.has(expressionKey(group)))
      computed.set(expressionKey(group), aliasNode(group, "_groupingexpression"));
  if (computed.size === 0) return undefined;
  const asColumn = (part: Resolved): Resolved | undefined => {
    if (part.kind === "aggregate") return part;
    const alias = part.kind === "alias" ? undefined : computed.get(expressionKey(part));
    return alias && attributeOf(alias);
  };
  return {
    ...node,
    groups: node.groups.map((group) => replaceParts(unaliased(group), asColumn)),
    columns: node.columns.map((column) => replaceParts(column, asColumn) as Named),
    child: projected(node.child, [...outputOf(node.child), ...computed.values()]),
  };
}

export const pullOutGroupingExpressions = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => (node.kind === "aggregate" ? pulledOut(node) : undefined));

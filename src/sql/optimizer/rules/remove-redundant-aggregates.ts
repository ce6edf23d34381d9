/**
 * Removes an aggregate that only drops repeats, where there are none or where the next one ignores them.
 *
 *     Aggregate [a], [a] over Aggregate [a, b], [a, b]  →  Aggregate [a], [a] over Project [a]
 */

import { type LogicalPlan, projected } from "../../plan/logical.ts";
import { expressionsOf, hasPart, isAggregate, isDeterministic, referencesOf } from "../../plan/rewriting.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { isUniqueBy } from "../facts/unique-keys.ts";
import { aggregateCallsOf, ignoresRepeats, onlyGroups } from "../facts/values.ts";

function removed(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "aggregate") return undefined;
  const { child } = node;
  if (child.kind === "aggregate" && child.groups.length > 0 && aggregateCallsOf(node.columns).every(ignoresRepeats)) {
    const read = referencesOf(expressionsOf(node));
    const columns = child.columns.filter(({ id }) => read.has(id));
    if (columns.every((column) => isDeterministic(column) && !hasPart(column, isAggregate)))
      return { ...node, child: projected(child.child, columns) };
  }
  return onlyGroups(node) && isUniqueBy(child, node.groups) ? projected(child, node.columns) : undefined;
}

export const removeRedundantAggregates = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, removed);

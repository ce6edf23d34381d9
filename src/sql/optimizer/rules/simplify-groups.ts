/**
 * Drops the grouping keys that part no rows. One constant stays, since with no key at all an empty input would give a row.
 *
 *     Aggregate [a, 'x', a]  →  Aggregate [a]
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { literalNode, type Resolved } from "../../plan/resolved.ts";
import { isFoldable } from "../../plan/rewriting.ts";
import { distinctExpressions } from "../../plan/same-plan.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { IntegerType } from "../../types/data-type.ts";

function mapGroups(plan: LogicalPlan, change: (groups: readonly Resolved[]) => readonly Resolved[]): LogicalPlan {
  return rewriteDown(plan, (node) => {
    if (node.kind !== "aggregate" || node.groups.length === 0) return undefined;
    const groups = change(node.groups);
    return groups.length === node.groups.length && groups[0] === node.groups[0] ? undefined : { ...node, groups };
  });
}

export const removeConstantGroups = (plan: LogicalPlan): LogicalPlan =>
  mapGroups(plan, (groups) =>
    groups.every(isFoldable) ? [literalNode(0, IntegerType)] : groups.filter((group) => !isFoldable(group)),
  );

export const removeRepeatedGroups = (plan: LogicalPlan): LogicalPlan => mapGroups(plan, distinctExpressions);

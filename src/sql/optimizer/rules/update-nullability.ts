/**
 * Tells each use of a column whether the input still allows nulls in it, as after an outer join has become inner.
 *
 *     Project [a (nullable)] over Range [a]  →  Project [a (not null)] over Range [a]
 */

import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { mapExpressions, replaceParts } from "../../plan/rewriting.ts";
import { childrenOf, rewriteUp } from "../../plan/tree.ts";

function updated(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "union") return undefined;
  const neverNull = new Set<number>();
  for (const child of childrenOf(node))
    for (const { id, nullable } of outputOf(child)) if (!nullable) neverNull.add(id);
  if (neverNull.size === 0) return undefined;
  const tighten = (part: Resolved): Resolved | undefined =>
    part.kind === "attribute" && part.nullable && neverNull.has(part.id) ? { ...part, nullable: false } : undefined;
  return mapExpressions(node, (value) => replaceParts(value, tighten));
}

export const updateNullability = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, updated);

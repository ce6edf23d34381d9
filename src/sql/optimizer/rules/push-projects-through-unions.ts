/**
 * Computes a projection in each input of a union, where it can merge with theirs.
 *
 *     Project [a + 1] over Union(x, y)  →  Union(Project [a + 1] over x, Project [b + 1] over y)
 */

import { newId } from "../../expressions/attribute.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import type { Named } from "../../plan/resolved.ts";
import { isDeterministic, substitute } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { byPosition } from "../facts/columns.ts";

export function projectEachInput(columns: readonly Named[], union: LogicalOf<"union">): LogicalPlan[] {
  return union.children.map((child, i) => {
    if (i === 0) return projected(child, columns);
    const own = byPosition(outputOf(union), outputOf(child));
    const moved = columns.map((column) => substitute(column, own) as Named);
    return projected(
      child,
      moved.map((column) => (column.kind === "alias" ? { ...column, id: newId() } : column)),
    );
  });
}

export const pushProjectsThroughUnions = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "project" && node.child.kind === "union" && node.columns.every(isDeterministic)
      ? { ...node.child, children: projectEachInput(node.columns, node.child) }
      : undefined,
  );

/**
 * Makes one union of nested ones. Beneath a DISTINCT, the inner ones need none of their own.
 *
 *     Union(Union(a, b), c)  →  Union(a, b, c)
 */

import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { isDeterministic } from "../../plan/rewriting.ts";
import { mapChildren, rewriteDown } from "../../plan/tree.ts";
import { outputIds } from "../facts/columns.ts";
import { mergedProjects } from "./collapse-projects.ts";
import { projectEachInput } from "./push-projects-through-unions.ts";

/** The input of a DISTINCT over all the columns. */
export function wholeDistinctInput(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "distinct") return undefined;
  return !node.keys || new Set(node.keys.map(({ id }) => id)).size === outputIds(node.child).size
    ? node.child
    : undefined;
}

function flattened(union: LogicalOf<"union">, isDistinct: boolean): LogicalPlan {
  const unionIn = (node: LogicalPlan): LogicalOf<"union"> | undefined => {
    const inner = (isDistinct && wholeDistinctInput(node)) || node;
    return inner.kind === "union" ? inner : undefined;
  };
  const partsOfInput = (node: LogicalPlan): readonly LogicalPlan[] | undefined => {
    if (node.kind !== "project") return unionIn(node)?.children;
    const merged = mergedProjects(node);
    if (merged) return [merged];
    const inner = unionIn(node.child);
    return inner && node.columns.every(isDeterministic) ? projectEachInput(node.columns, inner) : undefined;
  };
  const children: LogicalPlan[] = [];
  const add = (node: LogicalPlan): void => {
    const parts = partsOfInput(node);
    if (parts) parts.forEach(add);
    else children.push(node);
  };
  union.children.forEach(add);
  return children.length === union.children.length && children.every((child, i) => child === union.children[i])
    ? union
    : { ...union, children };
}

export const combineUnions = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => {
    if (node.kind === "union") return flattened(node, false);
    const input = wholeDistinctInput(node);
    return input?.kind === "union" ? mapChildren(node, () => flattened(input, true)) : undefined;
  });

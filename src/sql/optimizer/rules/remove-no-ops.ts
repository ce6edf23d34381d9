/**
 * Removes the nodes that give just what they get.
 *
 *     Project [a, b] over [a, b]  →  [a, b]
 */

import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { sameColumns } from "../facts/columns.ts";

function removed(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "window") return node.functions.length === 0 ? node.child : undefined;
  if (node.kind !== "project") return undefined;
  const { child, columns } = node;
  if (columns.some(({ kind }) => kind === "alias")) return undefined;
  const input = child.kind === "project" ? child.columns : outputOf(child);
  return sameColumns(columns, input) && columns.every(({ name }, i) => name === input[i].name) ? child : undefined;
}

export const removeNoOps = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, removed);

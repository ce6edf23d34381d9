/**
 * Removes the aliases that give a column the name it has. One stays where its new id tells two sides of a join apart, or
 * where others know the column by that id: in a union's first input, and in a subquery's output.
 *
 *     Project [a#1 AS a#2]  →  Project [a#1]
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import type { Named } from "../../plan/resolved.ts";
import { mapChildren, mapSame } from "../../plan/tree.ts";
import { followIds, outputIds } from "../facts/columns.ts";

type Protection = (id: number) => boolean;

function unwrapped(column: Named, isProtected: Protection): Named {
  if (column.kind !== "alias" || column.child.kind !== "attribute") return column;
  const { child, name, id, metadata } = column;
  const isRedundant =
    name === child.name && (metadata === child.metadata || metadata.json() === "{}" || metadata.equals(child.metadata));
  return isRedundant && !isProtected(id) && !isProtected(child.id) ? child : column;
}

const alsoOutputOf =
  (plan: LogicalPlan, isProtected: Protection): Protection =>
  (id) =>
    outputIds(plan).has(id) || isProtected(id);

function withCleanInputs(node: LogicalPlan, isProtected: Protection): LogicalPlan {
  if (node.kind === "join") {
    const left = cleaned(node.left, alsoOutputOf(node.right, isProtected));
    const right = cleaned(node.right, alsoOutputOf(left, isProtected));
    return left === node.left && right === node.right ? node : { ...node, left, right };
  }
  if (node.kind !== "union") return mapChildren<LogicalPlan>(node, (child) => cleaned(child, isProtected));
  const inLaterInput: Protection = (id) => !outputIds(node).has(id) && isProtected(id);
  return mapChildren<LogicalPlan>(node, (child, i) =>
    cleaned(child, i === 0 ? alsoOutputOf(child, isProtected) : inLaterInput),
  );
}

function cleaned(original: LogicalPlan, isProtected: Protection): LogicalPlan {
  const node = followIds(original, withCleanInputs(original, isProtected));
  if (node.kind !== "project" && node.kind !== "aggregate") return node;
  const columns = mapSame(node.columns, (column) => unwrapped(column, isProtected));
  return columns === node.columns ? node : { ...node, columns };
}

export const removeRedundantAliases = (plan: LogicalPlan, isSubquery: boolean): LogicalPlan =>
  cleaned(plan, (id) => isSubquery && outputIds(plan).has(id));

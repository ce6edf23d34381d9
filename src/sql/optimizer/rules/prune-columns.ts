/**
 * Stops computing and carrying the columns that nothing above reads.
 *
 *     Project [a] over Sort [b] over [a, b, c]  →  Project [a] over Sort [b] over Project [a, b]
 */

import type { Attribute } from "../../expressions/attribute.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import type { Named } from "../../plan/resolved.ts";
import { expressionsOf, referencesOf } from "../../plan/rewriting.ts";
import { mapChildren, rewriteDown, rewriteUp } from "../../plan/tree.ts";
import { withFieldsPruned } from "./prune-fields.ts";

interface Ids {
  has(id: number): boolean;
}

const readBy = (node: LogicalPlan): Map<number, Attribute> => referencesOf(expressionsOf(node));

/** The list itself, if all of it is needed. */
function needed<Column extends Named>(columns: readonly Column[], ids: Ids): readonly Column[] {
  const isNeeded = ({ id }: Column): boolean => ids.has(id);
  return columns.every(isNeeded) ? columns : columns.filter(isNeeded);
}

function narrowed(plan: LogicalPlan, ids: Ids): LogicalPlan {
  const columns = needed(outputOf(plan), ids);
  return columns === outputOf(plan) ? plan : projected(plan, columns);
}

function prunedGenerate(node: LogicalOf<"generate">, wanted: Ids): LogicalPlan {
  if (outputOf(node).every(({ id }) => wanted.has(id))) return node;
  const read = readBy(node);
  const child = narrowed(node.child, { has: (id) => wanted.has(id) || read.has(id) });
  const dropped = outputOf(child).flatMap(({ id }, i) => (wanted.has(id) ? [] : [i]));
  return { ...node, child, dropped };
}

/** The node, less what it need not give to a projection that reads only `wanted`. */
function prunedFor(node: LogicalPlan, wanted: Ids): LogicalPlan {
  const isWanted = (_: unknown, i: number): boolean => wanted.has(outputOf(node)[i].id);
  switch (node.kind) {
    case "project":
    case "aggregate": {
      const columns = needed(node.columns, wanted);
      if (columns !== node.columns) return { ...node, columns };
      if (node.kind === "project") return node;
      break;
    }
    case "expand":
      if (node.output.every(isWanted)) break;
      return {
        ...node,
        output: node.output.filter(isWanted),
        projections: node.projections.map((row) => row.filter(isWanted)),
      };
    case "generate":
      return prunedGenerate(node, wanted);
    case "union":
      if (outputOf(node).every(isWanted)) return node;
      return mapChildren<LogicalPlan>(node, (child) => projected(child, outputOf(child).filter(isWanted)));
    case "window": {
      const functions = needed(node.functions, wanted);
      if (functions !== node.functions) return functions.length === 0 ? node.child : { ...node, functions };
      break;
    }
    case "sort":
      // Rows that are kept for other actions must have the same columns for all of them.
      if (node.reuse) return node;
  }
  const read = readBy(node);
  return mapChildren<LogicalPlan>(node, (child) => narrowed(child, { has: (id) => wanted.has(id) || read.has(id) }));
}

function pruned(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "project")
    return (
      withFieldsPruned(node) ?? mapChildren<LogicalPlan>(node, (child) => prunedFor(child, referencesOf(node.columns)))
    );
  if (node.kind === "aggregate" || node.kind === "expand") {
    const child = narrowed(node.child, readBy(node));
    return child === node.child ? withFieldsPruned(node) : { ...node, child };
  }
  if (node.kind !== "join" || (node.type !== "semi" && node.type !== "anti" && node.type !== "existence"))
    return undefined;
  return mapChildren<LogicalPlan>(node, (side, i) => (i === 0 ? side : narrowed(side, readBy(node))));
}

/** Choosing columns just before a filter saves nothing when a projection follows, and would keep the filter from sinking. */
function withoutChoiceBeforeFilter(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "project" || node.child.kind !== "filter") return undefined;
  const choice = node.child.child;
  if (choice.kind !== "project" || choice.columns.some(({ kind }) => kind === "alias")) return undefined;
  return { ...node, child: { ...node.child, child: choice.child } };
}

export const pruneColumns = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(rewriteDown(plan, pruned), withoutChoiceBeforeFilter);

/**
 * Merges a projection into the projection or aggregate beneath it, unless that would compute something costly twice.
 * So the merged columns are never larger than the two lists together.
 *
 *     Project [b * 2 AS c] over Project [a + 1 AS b]  →  Project [(a + 1) * 2 AS c]
 */

import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { isCall, type Named, type Resolved, unaliased } from "../../plan/resolved.ts";
import { argumentsOf, isDeterministic } from "../../plan/rewriting.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { aliasedValues, substituteColumn } from "../facts/columns.ts";
import { hasCorrelatedSubquery, isCheap } from "../facts/values.ts";
import { extractFromConstructor } from "./expressions/extract-from-constructor.ts";
import { beneathLimit } from "./push-projects-through-limits.ts";

/** Whether the columns can be written in terms of these values, each of which would then run at most once, or is cheap. */
function canInline(columns: readonly Named[], values: ReadonlyMap<number, Resolved>): boolean {
  const used = new Set<number>();
  const allows = (part: Resolved): boolean => {
    if (part.kind === "attribute") {
      const value = values.get(part.id);
      if (!value) return true;
      if (used.has(part.id)) return isCheap(value);
      used.add(part.id);
      return isDeterministic(value);
    }
    if (isCall(part, "[]") && part.args[0].kind === "attribute") {
      const whole = values.get(part.args[0].id);
      const element =
        whole && isDeterministic(whole) && extractFromConstructor({ ...part, args: [whole, part.args[1]] });
      if (element && isCheap(element)) return true;
    }
    return argumentsOf(part).every(allows);
  };
  return columns.every(allows);
}

function inlined(upper: readonly Named[], lower: readonly Named[]): readonly Named[] | undefined {
  const values = aliasedValues(lower);
  return canInline(upper, values) ? upper.map((column) => substituteColumn(column, values)) : undefined;
}

export function mergedProjects({ columns, child }: LogicalOf<"project">): LogicalPlan | undefined {
  if (child.kind !== "project" && (child.kind !== "aggregate" || columns.some(hasCorrelatedSubquery))) return undefined;
  const merged = inlined(columns, child.columns);
  return merged && { ...child, columns: merged };
}

/** A projection that only renames can pass the nodes that keep it from the one below. */
function mergedRenaming({ columns, child }: LogicalOf<"project">): LogicalPlan | undefined {
  const renamed = (lower: LogicalPlan): LogicalPlan | undefined => {
    if (lower.kind !== "project" || lower.columns.length !== columns.length) return undefined;
    const onlyRenames = columns.every((column, i) => {
      const value = unaliased(column);
      return value.kind === "attribute" && value.id === lower.columns[i].id;
    });
    const values = aliasedValues(lower.columns);
    return onlyRenames ? { ...lower, columns: columns.map((column) => substituteColumn(column, values)) } : undefined;
  };
  if (child.kind !== "sample" && (child.kind !== "repartition" || child.keys.length > 0))
    return beneathLimit(child, renamed);
  const lower = renamed(child.child);
  return lower && { ...child, child: lower };
}

export const collapseProjects = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) => (node.kind === "project" ? (mergedProjects(node) ?? mergedRenaming(node)) : undefined));

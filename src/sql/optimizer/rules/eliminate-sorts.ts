/**
 * Removes the sorts whose order is lost or already there.
 *
 *     Sort [b] over Filter(Sort [a])  →  Sort [b] over Filter
 *     Join(Sort(a), b)  →  Join(a, b)
 */

import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { attributeOf, orderNode, type Resolved, type ResolvedOrder } from "../../plan/resolved.ts";
import { expressionsOf, hasPart, isDeterministic, isFoldable } from "../../plan/rewriting.ts";
import { mapChildren, rewriteDown } from "../../plan/tree.ts";
import { DoubleType, FloatType } from "../../types/data-type.ts";
import { alwaysEqual } from "../facts/values.ts";

/** The order of the rows within each partition. */
function orderOf(plan: LogicalPlan): readonly ResolvedOrder[] {
  if (plan.kind === "sort") return plan.order;
  if (plan.kind === "range") return [orderNode(plan.output[0], plan.step > 0n)];
  if (plan.kind === "filter" || plan.kind === "localLimit") return orderOf(plan.child);
  if (plan.kind !== "project") return [];
  return orderOf(plan.child).map((key) => {
    const column = plan.columns.find((candidate) => alwaysEqual(candidate, key.child));
    return column ? { ...key, child: attributeOf(column) } : key;
  });
}

/** With `whole` false the partitions must keep their ranges, and only the order within each is free. */
function unsorted(plan: LogicalPlan, whole: boolean): LogicalPlan {
  if (plan.kind === "sort") {
    if (whole || !plan.global) return unsorted(plan.child, whole);
    return { kind: "repartition", method: "range", keys: plan.order, child: unsorted(plan.child, true) };
  }
  const isPassed =
    plan.kind === "project" || plan.kind === "filter" || plan.kind === "localLimit" || plan.kind === "repartition";
  if (!isPassed || !expressionsOf(plan).every(isDeterministic)) return plan;
  return mapChildren<LogicalPlan>(plan, (child) => unsorted(child, whole || plan.kind === "repartition"));
}

const EXACT = new Set(["min", "max", "count", "bit_and", "bit_or", "bit_xor"]);
const EXACT_UNLESS_FLOAT = new Set(["sum", "avg", "mean"]);

function dependsOnOrder(part: Resolved): boolean {
  if (part.kind !== "aggregate") return part.kind === "call" && part.origin !== undefined;
  const isFloat = part.args.some(({ dataType }) => dataType === DoubleType || dataType === FloatType);
  return part.origin !== undefined || !(EXACT.has(part.name) || (EXACT_UNLESS_FLOAT.has(part.name) && !isFloat));
}

function simplifiedSort(node: LogicalOf<"sort">): LogicalPlan | undefined {
  const order = node.order.filter((key) => !isFoldable(key.child));
  if (order.length > 0 && order.length < node.order.length) return { ...node, order };
  const present = node.global ? [] : orderOf(node.child);
  if (order.every((key, i) => i < present.length && alwaysEqual(key, present[i])))
    return eliminated(node.child) ?? node.child;
  return mapChildren<LogicalPlan>(node, (child) => unsorted(child, node.global));
}

function eliminated(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "sort") return simplifiedSort(node);
  const ignoresOrder =
    node.kind === "join"
      ? expressionsOf(node).every(isDeterministic)
      : node.kind === "aggregate" && !node.columns.some((column) => hasPart(column, dependsOnOrder));
  return ignoresOrder ? mapChildren<LogicalPlan>(node, (child) => unsorted(child, true)) : undefined;
}

export const eliminateSorts = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, eliminated);

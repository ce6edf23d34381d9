/** Upper bounds on the rows of a plan. Where there is none, it is infinite. */

import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { rangeLength } from "./sizes.ts";

const sumOver = (plans: readonly LogicalPlan[], count: (plan: LogicalPlan) => number): number =>
  plans.reduce((sum, plan) => sum + count(plan), 0);

function mostJoinedRows({ type, left, right }: LogicalOf<"join">): number {
  const first = mostRows(left);
  if (type === "semi" || type === "anti") return first;
  const second = mostRows(right);
  if (type === "existence" || first + second === Infinity) return Infinity;
  const unmatched =
    (type === "left" || type === "full" ? first : 0) + (type === "right" || type === "full" ? second : 0);
  return Math.max(first * second, unmatched);
}

export function mostRows(plan: LogicalPlan): number {
  switch (plan.kind) {
    case "local":
      return plan.rows.length;
    case "planned":
      return plan.rows ?? Infinity;
    case "oneRow":
      return 1;
    case "range":
      return rangeLength(plan);
    case "globalLimit":
      return plan.count;
    case "offset":
      return Math.max(0, mostRows(plan.child) - plan.count);
    case "aggregate":
      return plan.groups.length === 0 ? 1 : mostRows(plan.child);
    case "expand":
      return mostRows(plan.child) * plan.projections.length;
    case "sample":
      return plan.withReplacement ? Infinity : mostRows(plan.child);
    case "union":
      return sumOver(plan.children, mostRows);
    case "join":
      return mostJoinedRows(plan);
    case "generate":
    case "localLimit":
      return Infinity;
    default:
      return "child" in plan ? mostRows(plan.child) : Infinity;
  }
}

export function mostRowsInPartition(plan: LogicalPlan): number {
  switch (plan.kind) {
    case "localLimit":
      return plan.count;
    case "range":
      return Math.ceil(mostRows(plan) / (plan.slices ?? 1));
    case "project":
    case "filter":
    case "windowLimit":
      return mostRowsInPartition(plan.child);
    case "sort":
      return plan.global ? mostRows(plan) : mostRowsInPartition(plan.child);
    case "sample":
      return plan.withReplacement ? Infinity : mostRowsInPartition(plan.child);
    case "union":
      return sumOver(plan.children, mostRowsInPartition);
    default:
      return mostRows(plan);
  }
}

/** The plans that are cached. Any query that holds a plan like one of them reads its rows, whichever Dataset it came from. */

import { type Application, application } from "../application/application.ts";
import { type CachedTable, type LogicalPlan, outputOf } from "../plan/logical.ts";
import { mapSubqueries } from "../plan/rewriting.ts";
import { samePlan } from "../plan/same-plan.ts";
import { rewriteDown } from "../plan/tree.ts";

export interface CacheEntry {
  readonly plan: LogicalPlan;
  readonly table: CachedTable;
  release(): void;
}

const entriesByApplication = new WeakMap<Application, Set<CacheEntry>>();

export function cacheEntries(): Set<CacheEntry> {
  if (!entriesByApplication.has(application())) entriesByApplication.set(application(), new Set());
  return entriesByApplication.get(application()) as Set<CacheEntry>;
}

/** Names and hints say nothing of the rows. */
export const withoutLabels = (plan: LogicalPlan): LogicalPlan =>
  plan.kind === "alias" || plan.kind === "view" || plan.kind === "hint" ? withoutLabels(plan.child) : plan;

export function cacheEntryOf(plan: LogicalPlan): CacheEntry | undefined {
  for (const entry of cacheEntries()) if (samePlan(entry.plan, plan, outputOf)) return entry;
  return undefined;
}

export function withCachedData(plan: LogicalPlan): LogicalPlan {
  if (cacheEntries().size === 0) return plan;
  return rewriteDown(plan, (node) => {
    const table = cacheEntryOf(node)?.table;
    return table ? { kind: "cached", output: outputOf(node), table } : mapSubqueries(node, withCachedData);
  });
}

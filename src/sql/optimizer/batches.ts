/** Runs lists of rules over a plan, once or until nothing changes. */

import type { LogicalKind, LogicalPlan } from "../plan/logical.ts";
import { nodesOf } from "../plan/tree.ts";

export interface Rule {
  /** Spark's name for it, by which a setting can switch it off. A rule that every plan needs has none. */
  readonly name?: string;
  readonly apply: (plan: LogicalPlan) => LogicalPlan;
  /** It is skipped for a plan that has none of these nodes. */
  readonly kinds: readonly LogicalKind[];
}

export interface RuleBatch {
  readonly rules: readonly Rule[];
  readonly mostRounds: number;
}

export const optional = (name: string, apply: Rule["apply"], ...kinds: LogicalKind[]): Rule => ({ name, apply, kinds });
export const required = (apply: Rule["apply"], ...kinds: LogicalKind[]): Rule => ({ apply, kinds });

export const once = (...rules: Rule[]): RuleBatch => ({ rules, mostRounds: 1 });
export const untilSettled = (...rules: Rule[]): RuleBatch => ({ rules, mostRounds: 100 });

/** Some rules undo each other within a round, so a plan that has settled may be a copy of the one before. */
function sameData(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((item, i) => sameData(item, right[i]));
  if (left?.constructor !== Object || right?.constructor !== Object) return false;
  const [first, second] = [left, right] as Record<string, unknown>[];
  for (const field in first) if (!sameData(first[field], second[field])) return false;
  for (const field in second) if (second[field] !== undefined && !(field in first)) return false;
  return true;
}

function kindsIn(plan: LogicalPlan): Set<LogicalKind> {
  const kinds = new Set<LogicalKind>();
  for (const node of nodesOf(plan)) kinds.add(node.kind);
  return kinds;
}

export function runBatches(
  root: LogicalPlan,
  batches: readonly RuleBatch[],
  excluded: ReadonlySet<string>,
): LogicalPlan {
  let plan = root;
  let present = kindsIn(plan);
  const isPresent = (kind: LogicalKind): boolean => present.has(kind);
  const settled = new Map<RuleBatch, LogicalPlan>();
  for (const batch of batches) {
    if (settled.get(batch) === plan) continue;
    for (let round = 1; round <= batch.mostRounds; round++) {
      const before = plan;
      for (const { name, apply, kinds } of batch.rules) {
        if ((kinds.length > 0 && !kinds.some(isPresent)) || (name && excluded.has(name))) continue;
        const after = apply(plan);
        if (after !== plan) present = kindsIn(after);
        plan = after;
      }
      if (round < batch.mostRounds && sameData(before, plan)) break;
    }
    settled.set(batch, plan);
  }
  return plan;
}

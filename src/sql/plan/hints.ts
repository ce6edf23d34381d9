/** Spark's hints: advice on how to join a table, or another way to repartition it. */

import { type Expression, named } from "../expressions/expression.ts";
import type { JoinHint } from "./logical.ts";
import type { Plan, PlanOf } from "./written.ts";

export const JOIN_HINTS: ReadonlyMap<string, JoinHint> = new Map([
  ["broadcast", "broadcast"],
  ["broadcastjoin", "broadcast"],
  ["mapjoin", "broadcast"],
  ["merge", "merge"],
  ["mergejoin", "merge"],
  ["shuffle_merge", "merge"],
  ["shuffle_hash", "shuffleHash"],
  ["shuffle_replicate_nl", "cartesian"],
]);

const PARTITION_HINTS = new Map<string, PlanOf<"repartition">["method"]>([
  ["coalesce", "coalesce"],
  ["repartition", "hash"],
  ["rebalance", "rebalance"],
  ["repartition_by_range", "range"],
]);

/** Undefined for an unknown hint, which Spark passes over too. */
export function hintedPlan(child: Plan, name: string, parameters: readonly Expression[]): Plan | undefined {
  const fromHint = { name, parameters, over: child };
  if (JOIN_HINTS.has(name.toLowerCase())) return { kind: "hint", child, name, fromHint };
  const method = PARTITION_HINTS.get(name.toLowerCase());
  if (!method) return undefined;
  const [first] = parameters;
  const count = first?.kind === "literal" && typeof first.value === "number" ? first.value : undefined;
  const keys = parameters
    .slice(count === undefined ? 0 : 1)
    .map((key) => (key.kind === "literal" && typeof key.value === "string" ? named(key.value) : key));
  return { kind: "repartition", child, method, keys, count, fromHint };
}

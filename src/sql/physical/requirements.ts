/** What each operator needs of its inputs: how their rows are spread over partitions, and how each partition is sorted. */

import { idsOf } from "../expressions/attribute.ts";
import type { LogicalPlan } from "../plan/logical.ts";
import type { Resolved, ResolvedOrder } from "../plan/resolved.ts";
import { readsOnly } from "../plan/rewriting.ts";
import { ascendingBy, includesValue, isSortedBy, layoutOf, type Partitioning } from "./layout.ts";
import { exchangeOf, JOIN_SIDES, type PhysicalPlan } from "./nodes.ts";

export type Distribution =
  /** Rows with equal keys are in one partition. With no keys, all rows are. */
  | { readonly kind: "clustered"; readonly keys: readonly Resolved[]; readonly count?: number }
  /** No row of a partition comes after a row of the next. */
  | { readonly kind: "ordered"; readonly order: readonly ResolvedOrder[] }
  | { readonly kind: "broadcast"; readonly keys?: readonly Resolved[]; readonly nullAware?: boolean };

export interface Requirement {
  readonly distribution?: Distribution;
  readonly order?: readonly ResolvedOrder[];
}

const clustered = (keys: readonly Resolved[]): Distribution => ({ kind: "clustered", keys });

const NOTHING: Requirement = {};

/** Of the child at this place. */
export function requirementOf(node: PhysicalPlan, place: number): Requirement {
  const side = JOIN_SIDES[place];
  switch (node.kind) {
    case "sort":
      return node.global ? { distribution: { kind: "ordered", order: node.order } } : NOTHING;
    case "aggregate":
      return {
        distribution: node.clusteredBy && clustered(node.clusteredBy),
        order: node.strategy === "sort" ? ascendingBy(node.groups) : undefined,
      };
    case "window":
    case "windowLimit":
      return {
        distribution: node.kind === "windowLimit" && node.mode === "partial" ? undefined : clustered(node.partitionBy),
        order: [...ascendingBy(node.partitionBy), ...node.orderBy],
      };
    case "globalLimit":
      return { distribution: clustered([]) };
    case "sortMergeJoin":
      return { distribution: clustered(node[`${side}Keys`]), order: ascendingBy(node[`${side}Keys`]) };
    case "shuffledHashJoin":
      return { distribution: clustered(node[`${side}Keys`]) };
    case "broadcastHashJoin":
      return side === node.build
        ? { distribution: { kind: "broadcast", keys: node[`${side}Keys`], nullAware: node.nullAware } }
        : NOTHING;
    case "nestedLoopJoin":
      return side === node.build ? { distribution: { kind: "broadcast" } } : NOTHING;
    default:
      return NOTHING;
  }
}

function satisfies(partitioning: Partitioning, wanted: Exclude<Distribution, { kind: "broadcast" }>): boolean {
  const count = partitioning.kind === "single" ? 1 : partitioning.count;
  if (wanted.kind === "clustered" && (wanted.count ?? count) !== count) return false;
  if (partitioning.kind === "single") return true;
  if (wanted.kind === "ordered")
    return (
      partitioning.kind === "range" && isSortedBy(partitioning.order, wanted.order.slice(0, partitioning.order.length))
    );
  if (wanted.keys.length === 0) return count === 1;
  const keys = partitioning.kind === "hash" ? partitioning.keys : partitioning.order.map(({ values }) => values);
  return keys.every((values) => values.some((value) => includesValue(wanted.keys, value)));
}

export function isDistributed(node: PhysicalPlan, wanted?: Distribution): boolean {
  if (!wanted) return true;
  if (wanted.kind === "broadcast") return exchangeOf(node)?.kind === "broadcast";
  return layoutOf(node).partitionings.some((partitioning) => satisfies(partitioning, wanted));
}

/** What a `repartition` by columns at the top of a query promises, which must hold however the plan changes. */
export function promisedDistribution(plan: LogicalPlan): Distribution | undefined {
  if (plan.kind === "filter" || (plan.kind === "sort" && !plan.global)) return promisedDistribution(plan.child);
  if (plan.kind === "project") {
    const below = promisedDistribution(plan.child);
    return below?.kind === "clustered" && below.keys.every((key) => readsOnly(key, idsOf(plan.columns)))
      ? below
      : undefined;
  }
  if (plan.kind !== "repartition" || plan.method !== "hash" || plan.keys.length === 0) return undefined;
  return { kind: "clustered", keys: plan.keys, count: plan.count };
}

/** Chooses the operators that compute each node of an optimized plan. The exchanges and sorts that they need come later. */

import { application } from "../application/application.ts";
import { SizeEstimator } from "../optimizer/facts/sizes.ts";
import { type LogicalOf, type LogicalPlan, outputOf } from "../plan/logical.ts";
import type { ResolvedOrder } from "../plan/resolved.ts";
import { rewriteUp } from "../plan/tree.ts";
import { exchangeOver, physical, shuffleCount } from "./build.ts";
import type { PhysicalPlan, Shuffle } from "./nodes.ts";
import { planAggregate } from "./plan-aggregates.ts";
import { planJoin } from "./plan-joins.ts";
import { planLimit } from "./plan-limits.ts";
import { planScan } from "./plan-scans.ts";

function planRepartition(source: LogicalOf<"repartition">, child: PhysicalPlan): PhysicalPlan {
  const { method, keys } = source;
  const count = source.count ?? shuffleCount();
  if (method === "coalesce") return physical({ kind: "coalesce", child, count, source });
  const shuffled = (shuffle: Shuffle): PhysicalPlan => {
    const isFree = method === "rebalance" || (keys.length === 0 && source.count === undefined);
    return exchangeOver(
      child,
      shuffle,
      isFree ? "rebalance" : source.count === undefined ? "byColumn" : "byNumber",
      source,
    );
  };
  if (source.count === 1) return shuffled({ kind: "single" });
  if (keys.length === 0) return shuffled({ kind: "roundRobin", count });
  return shuffled(
    method === "range"
      ? { kind: "range", order: keys as readonly ResolvedOrder[], count }
      : { kind: "hash", keys, count },
  );
}

function planLeaf(source: LogicalPlan): PhysicalPlan {
  const output = outputOf(source);
  switch (source.kind) {
    case "local":
      return { kind: "localScan", output, rows: source.rows, source };
    case "oneRow":
      return { kind: "oneRow", output, source };
    case "range":
      return { ...source, slices: source.slices ?? application().parallelism, source };
    case "external":
      return { ...source, kind: "externalScan", source };
    case "planned":
      return rewriteUp(source.physical as PhysicalPlan, (node) => ({ ...node, source }));
    default:
      throw new Error(`the optimizer left a node of the kind ${source.kind}`);
  }
}

function planOver(source: LogicalPlan, child: PhysicalPlan): PhysicalPlan {
  switch (source.kind) {
    case "project":
      return physical({ kind: "project", child, columns: source.columns, source });
    case "filter":
    case "sort":
    case "window":
    case "localLimit":
    case "sample":
      return physical({ ...source, child, source });
    case "globalLimit":
      return physical({ ...source, child, offset: 0, source });
    case "expand":
      return { ...source, child, source };
    case "aggregate":
      return planAggregate(source, child);
    case "generate": {
      const { generator, generated, dropped } = source;
      const kept = outputOf(source.child).filter((_, i) => !dropped.includes(i));
      return physical({ kind: "generate", child, generator, generated, kept, source });
    }
    case "windowLimit":
      return physical({
        ...source,
        child: physical({ ...source, child, mode: "partial", source }),
        mode: "final",
        source,
      });
    case "repartition":
      return planRepartition(source, child);
    default:
      throw new Error(`the optimizer left a node of the kind ${source.kind}`);
  }
}

export function chooseOperators(optimized: LogicalPlan): PhysicalPlan {
  const sizes = new SizeEstimator();
  const planNode = (source: LogicalPlan): PhysicalPlan => {
    const several = planScan(source) ?? planLimit(source, source === optimized, planNode);
    if (several) return several;
    if (source.kind === "join") return planJoin(source, planNode(source.left), planNode(source.right), sizes);
    if (source.kind === "union") return physical({ kind: "union", children: source.children.map(planNode), source });
    return "child" in source ? planOver(source, planNode(source.child)) : planLeaf(source);
  };
  return planNode(optimized);
}

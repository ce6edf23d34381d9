/** Plans the rest of a query again, knowing the sizes of the stages that have run. */

import { eliminateLimits } from "../../optimizer/rules/eliminate-limits.ts";
import { type PlannedLeaves, propagateEmptyRelations } from "../../optimizer/rules/propagate-empty-relations.ts";
import { simplifyOneRowPlans } from "../../optimizer/rules/simplify-one-row-plans.ts";
import { updateNullability } from "../../optimizer/rules/update-nullability.ts";
import { type JoinHint, type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { childrenOf, nodesOf, rewriteDown, rewriteUp } from "../../plan/tree.ts";
import { distributed } from "../exchanges.ts";
import { layoutOf } from "../layout.ts";
import { type JoinSide, type PhysicalPlan, type StageStatistics, stageExchange, stageOf } from "../nodes.ts";
import { planPhysical } from "../planner.ts";
import type { Distribution } from "../requirements.ts";

/** A physical plan, and the logical one in which its nodes have their `source`. */
export interface LinkedPlans {
  readonly logical: LogicalPlan;
  readonly plan: PhysicalPlan;
}

type Planned = LogicalOf<"planned">;

const LEAST_SHARE_OF_FILLED_PARTITIONS = 0.2;

const hasRun = (node: PhysicalPlan): boolean =>
  node.kind === "stage" || (node.kind === "cacheScan" && node.stageId !== undefined);

/** The node as a leaf of a logical plan, if it computes its source from a finished stage. It takes the size of that stage. */
function plannedLeaf(top: PhysicalPlan, source: LogicalPlan): Planned | undefined {
  let hasOneRowAtLeast = false;
  for (let node = top; node.source === source || !node.source; node = node.child) {
    const leaf = { kind: "planned", output: outputOf(source), physical: top } as const;
    if (node.kind === "cacheScan" && hasRun(node)) return { ...leaf, bytes: node.table.bytes() };
    if (node.kind === "stage")
      return {
        ...leaf,
        bytes: node.statistics.dataBytes,
        rows: Math.max(node.statistics.rows, Number(hasOneRowAtLeast)),
      };
    if (!("child" in node)) break;
    hasOneRowAtLeast ||= node.kind === "aggregate" && node.groups.length === 0;
  }
  return undefined;
}

/** Undefined if a part that has run stands in several places, since each of them may need its rows in another form. */
function withStagesAsLeaves({ logical, plan }: LinkedPlans): LogicalPlan | undefined {
  const leaves = new Map<LogicalPlan, Planned>();
  const collect = (node: PhysicalPlan): void => {
    const leaf = node.source && plannedLeaf(node, node.source);
    if (leaf && node.source) leaves.set(node.source, leaf);
    else childrenOf(node).forEach(collect);
  };
  collect(plan);
  let replaced = 0;
  const rest = rewriteDown(logical, (node) => {
    if (leaves.has(node)) replaced++;
    return leaves.get(node);
  });
  return replaced === leaves.size ? rest : undefined;
}

const shuffleStatistics = (side: LogicalPlan): StageStatistics | undefined =>
  stageExchange(side)?.kind === "exchange" ? stageOf(side)?.statistics : undefined;

function isMostlyEmpty(side: LogicalPlan): boolean {
  const sizes = Array.from(shuffleStatistics(side)?.partitionBytes ?? []);
  const filled = sizes.filter((size) => size > 0).length;
  return filled > 0 && filled / sizes.length < LEAST_SHARE_OF_FILLED_PARTITIONS;
}

/** A shuffled join finishes at once on an empty partition, so where most are empty Spark does not broadcast. */
function withBroadcastsRefused(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "join") return undefined;
  const keepsUnmatched = node.type === "left" || node.type === "right" || node.type === "anti";
  const hintFor = (side: JoinSide, other: JoinSide): JoinHint | undefined => {
    const refuses = isMostlyEmpty(node[side]) ? !keepsUnmatched : keepsUnmatched && isMostlyEmpty(node[other]);
    return node[`${side}Hint`] ?? (refuses && shuffleStatistics(node[side]) ? "noBroadcast" : undefined);
  };
  return { ...node, leftHint: hintFor("left", "right"), rightHint: hintFor("right", "left") };
}

const PLANNED_LEAVES: PlannedLeaves = {
  isRepartition(plan) {
    const exchange = stageExchange(plan);
    return exchange?.kind === "exchange" && (exchange.origin === "byColumn" || exchange.origin === "byNumber");
  },
  needsJoin: (plan) => stageExchange(plan)?.kind === "broadcast",
};

const shufflesIn = (plan: PhysicalPlan): number => [...nodesOf(plan)].filter(({ kind }) => kind === "exchange").length;

/** Whether what has run could lead to another plan. Most small queries need no second planning. */
function mayChange(plan: PhysicalPlan): boolean {
  return [...nodesOf(plan)].some((node) => {
    if (node.kind === "stage") return node.statistics.rows <= 1;
    if (node.kind === "cacheScan") return layoutOf(node).partitionings.length > 0;
    return "left" in node && !("build" in node && node.kind !== "shuffledHashJoin");
  });
}

/** Keeps the current plan if the new one would need more shuffles. */
export function replan(current: LinkedPlans, promised?: Distribution): LinkedPlans {
  const rest = mayChange(current.plan) && withStagesAsLeaves(current);
  if (!rest) return current;
  const withRows = updateNullability(propagateEmptyRelations(rest, PLANNED_LEAVES));
  const logical = simplifyOneRowPlans(eliminateLimits(rewriteUp(withRows, withBroadcastsRefused)));
  const origin = promised?.kind === "clustered" && promised.count !== undefined ? "byNumber" : "byColumn";
  const plan = distributed(planPhysical(logical), promised, origin);
  return shufflesIn(plan) <= shufflesIn(current.plan) ? { logical, plan } : current;
}

/** Once a join is broadcast after all, its sides' shuffles serve no purpose: each task's rows are read back where they were written. */

import { application } from "../../application/application.ts";
import { childrenOf, rewriteUp } from "../../plan/tree.ts";
import { physical } from "../build.ts";
import { exchangeOf, type PhysicalPlan, type ShuffleRange, type StageStatistics } from "../nodes.ts";
import { type Distribution, isDistributed, requirementOf } from "../requirements.ts";

/** The `count` places cut into `parts` runs, the longer ones first. */
function evenRuns(count: number, parts: number): { from: number; until: number }[] {
  const edge = (part: number): number => part * Math.floor(count / parts) + Math.min(part, count % parts);
  return Array.from({ length: parts }, (_, part) => ({ from: edge(part), until: edge(part + 1) }));
}

/** About `wanted` ranges: pieces of one task's rows, or the rows of several tasks. */
function localRanges({ mapCount, partitionBytes: { length } }: StageStatistics, wanted = length): ShuffleRange[] {
  if (wanted < mapCount) return evenRuns(mapCount, wanted).map((maps) => ({ from: 0, until: length, maps }));
  const pieces = evenRuns(length, Math.floor(wanted / mapCount));
  return evenRuns(mapCount, mapCount).flatMap((maps) => pieces.map((piece) => ({ ...piece, maps })));
}

function readLocally(node: PhysicalPlan): PhysicalPlan | undefined {
  const [child, wanted] = node.kind === "shuffleRead" ? [node.child, node.ranges.length] : [node, undefined];
  const exchange = exchangeOf(child);
  if (child.kind !== "stage" || child.statistics.mapCount === 0) return undefined;
  if (exchange?.kind !== "exchange" || exchange.shuffle.kind === "single") return undefined;
  const isFreeRebalance = exchange.origin === "rebalance" && exchange.shuffle.kind === "roundRobin" && child === node;
  if (exchange.origin !== "requirement" && !isFreeRebalance) return undefined;
  return physical({ kind: "shuffleRead", child, ranges: localRanges(child.statistics, wanted), how: "local" });
}

function probeLocally(node: PhysicalPlan): PhysicalPlan | undefined {
  if (node.kind !== "broadcastHashJoin") return undefined;
  const side = node.build === "left" ? "right" : "left";
  const read = readLocally(node[side]);
  return read && { ...node, [side]: read };
}

const meetsRequirements = (node: PhysicalPlan): boolean =>
  childrenOf(node).every(
    (child, place) => isDistributed(child, requirementOf(node, place).distribution) && meetsRequirements(child),
  );

/** Leaves the plan as it is if an operator above the join, or the `promised` distribution, relies on the shuffle. */
export function readShufflesLocally(plan: PhysicalPlan, promised?: Distribution): PhysicalPlan {
  if (!application().value("spark.sql.adaptive.localShuffleReader.enabled")) return plan;
  const local = readLocally(plan) ?? rewriteUp(plan, probeLocally);
  return local !== plan && meetsRequirements(local) && isDistributed(local, promised) ? local : plan;
}

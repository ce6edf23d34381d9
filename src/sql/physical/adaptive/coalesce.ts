/** Reads neighbouring partitions of a finished shuffle as one, where they are small. */

import { application } from "../../application/application.ts";
import { childrenOf, nodesOf, rewriteUp } from "../../plan/tree.ts";
import { physical } from "../build.ts";
import { exchangeOf, type PhysicalOf, type PhysicalPlan, type ShuffleRange } from "../nodes.ts";

type Stage = PhysicalOf<"stage">;

/** Whether a user's number of partitions, or a single one, leaves anything to merge. */
function canCoalesce(stage: Stage): boolean {
  const exchange = exchangeOf(stage);
  return exchange?.kind === "exchange" && exchange.shuffle.kind !== "single" && exchange.origin !== "byNumber";
}

/** The shuffles beneath a node, in groups that must be cut alike because a join pairs their partitions. */
function groupsOf(node: PhysicalPlan): Stage[][] {
  if (node.kind !== "stage" && node.kind !== "sortMergeJoin" && node.kind !== "shuffledHashJoin")
    return childrenOf<PhysicalPlan>(node).flatMap(groupsOf);
  const leaves = [...nodesOf<PhysicalPlan>(node)].filter((below) => childrenOf(below).length === 0);
  if (!leaves.every((leaf) => leaf.kind === "stage")) return [];
  const shuffles = leaves.filter((stage) => exchangeOf(stage)?.kind === "exchange");
  return shuffles.length > 0 && shuffles.every(canCoalesce) ? [shuffles] : [];
}

/** The bytes of each partition over all of the group. Undefined if its shuffles differ in their number of partitions. */
function sizesOf(group: readonly Stage[]): Float64Array | undefined {
  const sizes = new Float64Array(group[0].statistics.partitionBytes.length);
  for (const { partitionBytes } of group.map((stage) => stage.statistics)) {
    if (partitionBytes.length !== sizes.length) return undefined;
    for (let i = 0; i < sizes.length; i++) sizes[i] += partitionBytes[i];
  }
  return sizes;
}

/** Packs partitions in order up to `target` bytes. A range under `least` bytes joins its smaller neighbour. */
export function packPartitions(sizes: ArrayLike<number>, target: number, least: number): ShuffleRange[] {
  const closed: { from: number; until: number; bytes: number }[] = [];
  let [from, bytes] = [0, 0];
  const close = (until: number, intoPrevious: boolean): void => {
    const previous = intoPrevious ? closed.pop() : undefined;
    if (previous) closed.push({ from: previous.from, until, bytes: previous.bytes + bytes });
    else if (bytes > 0) closed.push({ from, until, bytes });
    [from, bytes] = [until, 0];
  };
  for (let i = 0; i < sizes.length; i++) {
    if (i > from && bytes + sizes[i] > target) {
      if (bytes >= least) close(i, false);
      else if ((closed.at(-1)?.bytes ?? Infinity) < sizes[i]) close(i, true);
    }
    bytes += sizes[i];
  }
  close(sizes.length, bytes < least);
  return closed.length > 0 ? closed.map(({ from, until }) => ({ from, until })) : [{ from: 0, until: sizes.length }];
}

export function coalesceShuffles(plan: PhysicalPlan): PhysicalPlan {
  const settings = application();
  const groups = settings.value("spark.sql.adaptive.coalescePartitions.enabled") ? groupsOf(plan) : [];
  if (groups.length === 0) return plan;
  const parallelism =
    settings.value("spark.sql.adaptive.coalescePartitions.minPartitionNum") ??
    (settings.value("spark.sql.adaptive.coalescePartitions.parallelismFirst") ? settings.parallelism : 1);
  const least = settings.value("spark.sql.adaptive.coalescePartitions.minPartitionSize");
  const advised = settings.value("spark.sql.adaptive.advisoryPartitionSizeInBytes");
  const sizes = groups.map(sizesOf);
  const totals = sizes.map((group) => group?.reduce((sum, size) => sum + size, 0) ?? 0);
  const total = totals.reduce((sum, size) => sum + size, 0);
  const reads = new Map<PhysicalPlan, readonly ShuffleRange[]>();
  for (const [i, group] of sizes.entries()) {
    if (!group) continue;
    // The groups share the cores by their sizes.
    const share = Math.max(Math.round(total > 0 ? (parallelism * totals[i]) / total : parallelism), 1);
    const ranges = packPartitions(group, Math.max(Math.min(Math.ceil(totals[i] / share), advised), least), least);
    if (ranges.length < group.length) for (const stage of groups[i]) reads.set(stage, ranges);
  }
  return rewriteUp(plan, (child) => {
    const ranges = reads.get(child);
    return ranges && physical({ kind: "shuffleRead", child, ranges, how: "coalesced" });
  });
}

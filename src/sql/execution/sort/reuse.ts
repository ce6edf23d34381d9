/** Keeps the sorted partitions that the parts of a `randomSplit` share, since the sort is most of the cost of each. */
import { platform } from "../../../platform/platform.ts";
import type { PhysicalOf, PhysicalPlan } from "../../physical/nodes.ts";
import { samePlan } from "../../plan/same-plan.ts";
import { nodesOf } from "../../plan/tree.ts";
import type { Partition } from "../context/query-context.ts";
import { StoredPartitions } from "../memory/stored-partitions.ts";

interface Kept {
  /** The `reuse` of its node. */
  readonly key: object;
  readonly node: PhysicalPlan;
  readonly version: string;
  readonly partitions: StoredPartitions;
}

const MOST_KEPT = 4;
/** The latest first. */
let kept: Kept[] = [];

/** Changes when a file that the plan reads does. */
function versionOfFiles(plan: PhysicalPlan): string {
  const { files } = platform();
  const versions = [...nodesOf(plan)]
    .flatMap((node) => (node.kind === "fileScan" ? node.table.files : []))
    .map(({ path }) => files.exists(path) && files.status(path));
  return JSON.stringify(versions);
}

export function keptForReuse(node: PhysicalOf<"sort">, key: object, sorted: readonly Partition[]): Partition[] {
  const version = `${sorted.length} ${versionOfFiles(node)}`;
  const isCurrent = (entry: Kept): boolean =>
    entry.key === key && entry.version === version && samePlan(entry.node, node, (part) => part.output);
  const entry = kept.find(isCurrent) ?? {
    key,
    node,
    version,
    partitions: new StoredPartitions(node.output.length, { useMemory: true, useDisk: false }),
  };
  const next = [entry, ...kept.filter((other) => other.key !== key)].slice(0, MOST_KEPT);
  for (const other of kept) if (!next.includes(other)) other.partitions.release();
  kept = next;
  return sorted.map((partition, index) => () => entry.partitions.read(index, partition));
}

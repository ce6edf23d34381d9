/** Shows the RDDs that an RDD is computed from. In its text, each shuffle starts a stage, which is indented. */
import { listOf } from "../../scala/collection/build.ts";
import { ArrayBuffer as ScalaBuffer } from "../../scala/collection/mutable/buffers.ts";
import { RangeDependency, ShuffleDependency } from "../core/dependencies.ts";
import type { RDD } from "../core/rdd.ts";

const UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];

/** A unit is used from two of it on. */
function sizeText(bytes: number): string {
  const power = UNITS.findLastIndex((_, i) => i === 0 || bytes >= 2 * 1024 ** i);
  return `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power]}`;
}

function storageLine({ $kept: kept }: RDD): string | undefined {
  if (!kept?.count) return undefined;
  const [memory, disk] = [sizeText(kept.total("memoryBytes")), sizeText(kept.total("diskBytes"))];
  return `    CachedPartitions: ${kept.count}; MemorySize: ${memory}; DiskSize: ${disk}`;
}

/** The bar beneath the middle of a stage's count of partitions. */
const barUnder = (count: string): string => "|".padStart((count.length + 1) >> 1).padEnd(count.length + 1);

function toDebugString(root: RDD): string {
  // Spark shows the level of the last RDD on every line.
  const level = root.$kept?.level.description() ?? "";
  const lines: string[] = [];
  const countOf = (rdd: RDD): string => `(${rdd.getNumPartitions()})`;
  const show = (rdd: RDD, lead: string, margin: string, gap = ""): void => {
    const storage = storageLine(rdd);
    lines.push(`${lead}${rdd} [${level}]`, ...(storage ? [margin + gap + storage] : []));
    for (const [i, dependency] of rdd.$dependencies.entries()) {
      const parent = dependency.rdd();
      if (dependency instanceof ShuffleDependency) {
        const outer = margin.replace(/\| +$/, "");
        const rail = i < rdd.$dependencies.length - 1 ? "| " : "  ";
        show(parent, `${outer}+-${countOf(parent)} `, outer + rail + barUnder(countOf(parent)));
      } else show(parent, margin, margin);
    }
  };
  show(root, `${countOf(root)} `, barUnder(countOf(root)), " ");
  return lines.join("\n");
}

export const rddLineage = {
  toDebugString,
  dependencies: ({ $dependencies: all }: RDD): unknown =>
    all[0] instanceof RangeDependency ? new ScalaBuffer([...all]) : listOf([...all]),
};

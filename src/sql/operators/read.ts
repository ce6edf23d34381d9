/** Reads files: lists them and settles the schema now, and parses them when an action asks. */
import { newAttribute } from "../expressions/bound.ts";
import { listFiles, refreshed } from "../io/files.ts";
import { formatNamed } from "../io/formats.ts";
import { cutIntoPartitions } from "../io/splits.ts";
import type { PlanOf } from "../plan/plan.ts";
import type { Partition, Relation } from "../plan/relation.ts";
import { asNullable } from "../types/struct-type.ts";

export function read(plan: PlanOf<"read">): Relation {
  const format = formatNamed(plan.format);
  const files = listFiles(plan.paths);
  const source = format.open(files, plan.options, plan.schema);
  const partitions = (): Partition[] =>
    cutIntoPartitions(files.map(refreshed), source.splittable).map(
      (splits) =>
        function* () {
          for (const split of splits) yield* source.read(split);
        },
    );
  return { output: asNullable(source.schema).fields.map(newAttribute), partitions };
}

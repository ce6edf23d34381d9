/** Reads files: lists them and settles the schema now, and parses them when an action asks. */

import { Batch } from "../columns/batch.ts";
import { constantColumn } from "../columns/build.ts";
import type { Cell } from "../columns/column.ts";
import { newAttribute } from "../expressions/bound.ts";
import { sameName } from "../expressions/scope.ts";
import { fromFile } from "../io/current-file.ts";
import { listFiles, locateAll, refreshed } from "../io/files.ts";
import { requireDistinctNames } from "../io/format.ts";
import { formatNamed } from "../io/formats.ts";
import { requireRoomForAll, requireRoomForMore } from "../io/memory-check.ts";
import { partitioningOf } from "../io/partition-folders.ts";
import { cutIntoPartitions, type Split } from "../io/splits.ts";
import type { Demand, Partition, Relation } from "../plan/relation.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import { asNullable, type StructField, StructType } from "../types/struct-type.ts";

const pathsOfNode = new WeakMap<object, readonly string[]>();

/** The files and folders behind every read in a plan, those of its subqueries too. */
export function pathsReadBy(plan: Plan): string[] {
  const nodes = new Set<object>([plan]);
  for (const node of nodes)
    for (const part of Object.values(node))
      if (Array.isArray(part) || (part && Object.getPrototypeOf(part) === Object.prototype)) nodes.add(part);
  return [...nodes].flatMap((node) => pathsOfNode.get(node) ?? []);
}

export function read(plan: PlanOf<"read">): Relation {
  const format = formatNamed(plan.format);
  const paths = locateAll(plan.paths);
  const files = listFiles(paths, plan.options);
  pathsOfNode.set(plan, [...paths, ...files.map((file) => file.path)]);
  const { fields: keys, cells } = partitioningOf(paths, files, plan.options, plan.schema);
  const keyIndex = (field: StructField): number => keys.findIndex((key) => sameName(key.name, field.name));
  const given = plan.schema && new StructType(plan.schema.fields.filter((field) => keyIndex(field) < 0));
  const source = format.open(files, plan.options, given);
  const stored = source.schema.fields;
  requireDistinctNames(stored);

  // A folder's value takes the place of a stored column of its name, or else comes last.
  const fields = [...new Set([...stored.map((field) => keys[keyIndex(field)] ?? field), ...keys])];
  const withKeys = (batch: Batch, values: readonly Cell[]): Batch =>
    new Batch(batch.length, (index) => {
      const key = keys.indexOf(fields[index]);
      return key < 0 ? batch.column(index) : constantColumn(keys[key].dataType, values[key], batch.length);
    });
  function* readSplits(splits: readonly Split[]): Iterable<Batch> {
    for (const split of splits) {
      const { file, start, end } = split;
      requireRoomForMore(file, (end - start) * (source.growth ?? 1));
      for (const batch of fromFile(file.path, source.read(split)))
        yield keys.length === 0 ? batch : withKeys(batch, cells.get(file.path) ?? []);
    }
  }
  const partitions = ({ holdsAll }: Demand = {}): Partition[] => {
    if (holdsAll) requireRoomForAll(files, source.growth ?? 0);
    return cutIntoPartitions(files.map(refreshed), source.splittable).map((splits) => () => readSplits(splits));
  };
  return { output: asNullable(new StructType(fields)).fields.map(newAttribute), partitions };
}

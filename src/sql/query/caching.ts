/** `cache` and `unpersist`. A cached plan's rows are computed when a query first reads them. */

import { separator } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { analyse } from "../analysis/analyse.ts";
import { tablesReadBy } from "../analysis/files.ts";
import type { StorageLevel } from "../application/storage-level.ts";
import { CachedPartitions } from "../execution/cache/cached-partitions.ts";
import { typesOf } from "../expressions/attribute.ts";
import { type CachedTable, type LogicalPlan, outputOf } from "../plan/logical.ts";
import type { Plan } from "../plan/written.ts";
import { type CacheEntry, cacheEntries, cacheEntryOf, withoutLabels } from "./cached-plans.ts";
import { QueryExecution } from "./query-execution.ts";

const entryOf = (written: Plan): CacheEntry | undefined => cacheEntryOf(withoutLabels(analyse(written)));

/** A plan that is cached already keeps its level. */
export function cacheRows(written: Plan, level: StorageLevel, name?: string): void {
  if (!entryOf(written)) add(withoutLabels(analyse(written)), level, name);
}

function add(plan: LogicalPlan, level: StorageLevel, name?: string): void {
  const execution = new QueryExecution(plan, "cache");
  let rows: CachedPartitions | undefined = new CachedPartitions(typesOf(outputOf(plan)), level, () =>
    execution.partitions(),
  );
  const table: CachedTable = {
    level,
    name,
    plan: execution.optimized,
    physicalPlans: () => execution.plans,
    bytes: () => rows?.bytes,
    // A query that was planned before `unpersist` still reads this table.
    partitions: () => (rows ?? execution).partitions(),
  };
  const release = (): void => {
    rows?.release();
    rows = undefined;
  };
  cacheEntries().add({ plan, table, release });
}

function remove(entry: CacheEntry): void {
  cacheEntries().delete(entry);
  entry.release();
}

export function uncacheRows(written: Plan): void {
  const entry = entryOf(written);
  if (entry) remove(entry);
}

export function uncacheAll(): void {
  for (const entry of cacheEntries()) remove(entry);
}

const isWithin = (path: string, folder: string): boolean => path === folder || path.startsWith(folder + separator());

/** After a write, whatever is cached of that folder reads it again. The earlier entries may feed the later ones. */
export function recacheReadersOf(folder: string): void {
  for (const entry of [...cacheEntries()]) {
    const tables = tablesReadBy(entry.plan).filter(({ paths }) => paths.some((path) => isWithin(path, folder)));
    if (tables.length === 0) continue;
    remove(entry);
    if (!tables.every(({ paths }) => paths.every((path) => platform().files.exists(path)))) continue;
    for (const table of tables) table.refresh();
    add(entry.plan, entry.table.level as StorageLevel, entry.table.name);
  }
}

export const cacheLevelOf = (written: Plan): StorageLevel | undefined =>
  entryOf(written)?.table.level as StorageLevel | undefined;

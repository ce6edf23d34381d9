/** Plans a read of files or of the cache together with the filter and the projection above it, which narrow the read. */

import { type Attribute, idsOf, sameName } from "../expressions/attribute.ts";
import type { LogicalOf, LogicalPlan } from "../plan/logical.ts";
import { allOf, conjunctsOf, or } from "../plan/predicates.ts";
import { isCall, type Named, type Resolved } from "../plan/resolved.ts";
import { argumentsOf, hasPart, isDeterministic, isSubquery, readsOnly, referencesOf } from "../plan/rewriting.ts";
import { physical } from "./build.ts";
import type { PhysicalPlan } from "./nodes.ts";
import { pushedFiltersOf } from "./pushed-filters.ts";

/** A table, the conditions on its rows, and the columns that are then computed. */
interface Reading {
  readonly table: LogicalOf<"files"> | LogicalOf<"cached">;
  readonly conditions: readonly Resolved[];
  readonly columns: readonly Named[];
}

function readingOf(plan: LogicalPlan): Reading | undefined {
  const filtered = plan.kind === "project" ? plan.child : plan;
  const table = filtered.kind === "filter" ? filtered.child : filtered;
  if (table.kind !== "files" && table.kind !== "cached") return undefined;
  const conditions = filtered.kind === "filter" ? conjunctsOf(filtered.condition) : [];
  return { table, conditions, columns: plan.kind === "project" ? plan.columns : table.output };
}

/** The most that a condition says of these columns alone. */
function impliedFor(condition: Resolved, ids: ReadonlySet<number>): Resolved | undefined {
  if (readsOnly(condition, ids)) return condition;
  if (!isCall(condition, "and") && !isCall(condition, "or")) return undefined;
  const parts = argumentsOf(condition).flatMap((part) => impliedFor(part, ids) ?? []);
  if (isCall(condition, "and")) return allOf(parts);
  return parts.length === 2 ? or(parts[0], parts[1]) : undefined;
}

function filtered(child: PhysicalPlan, conditions: readonly Resolved[]): PhysicalPlan {
  const condition = allOf(conditions);
  return condition ? physical({ kind: "filter", child, condition, source: child.source }) : child;
}

function fileScan(files: LogicalOf<"files">, { conditions, columns }: Reading, source: LogicalPlan): PhysicalPlan {
  const { table, output } = files;
  const inFolders = table.folders.fields.flatMap(({ name }) => output.filter((column) => sameName(column.name, name)));
  const stored = output.filter((column) => !inFolders.includes(column));
  const usable = conditions.filter(isDeterministic);
  const about = (tests: readonly Resolved[], some: readonly Attribute[]): Resolved[] =>
    tests.flatMap((test) => impliedFor(test, idsOf(some)) ?? []);
  const partitionFilters =
    inFolders.length > 0 ? about(usable, inFolders).filter((test) => referencesOf([test]).size > 0) : [];
  const dataFilters = about(
    usable.filter((test) => !hasPart(test, isSubquery)),
    stored,
  );
  const remaining = conditions.filter((test) => !partitionFilters.includes(test));
  const needed = referencesOf([...remaining, ...columns]);
  const read = [...stored.filter(({ id }) => needed.has(id)), ...inFolders];
  const pushedFilters = pushedFiltersOf(files, dataFilters);
  const child = filtered(
    { kind: "fileScan", output: read, table, partitionFilters, dataFilters, pushedFilters, source },
    remaining,
  );
  const isSame = (column: Named, i: number): boolean =>
    column.kind === "attribute" && column.id === child.output[i].id && column.nullable === child.output[i].nullable;
  if (columns.length === child.output.length && columns.every(isSame)) return child;
  return physical({ kind: "project", child, columns, source });
}

function cacheScan(
  { table, output: stored }: LogicalOf<"cached">,
  { conditions, columns }: Reading,
  source: LogicalPlan,
): PhysicalPlan {
  const scanning = (output: readonly Attribute[]): PhysicalPlan =>
    filtered({ kind: "cacheScan", output, table, stored, filters: conditions, source }, conditions);
  const needed = referencesOf([...columns, ...conditions]);
  if (columns.every((column) => column.kind === "attribute") && needed.size === idsOf(columns).size)
    return scanning(columns);
  const byName = [...needed.values()].sort((a, b) => (a.name === b.name ? a.id - b.id : a.name < b.name ? -1 : 1));
  return physical({ kind: "project", child: scanning(byName), columns, source });
}

/** Undefined unless the plan is such a read. */
export function planScan(plan: LogicalPlan): PhysicalPlan | undefined {
  const reading = readingOf(plan);
  if (!reading) return undefined;
  return reading.table.kind === "files"
    ? fileScan(reading.table, reading, plan)
    : cacheScan(reading.table, reading, plan);
}

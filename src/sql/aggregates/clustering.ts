/** Whether Spark knows that the rows of each group are already in one partition, and so does not shuffle them. */
import { bindAll } from "../expressions/bind.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import { findColumn } from "../expressions/scope.ts";
import { analyse } from "../plan/analyse.ts";
import type { Plan } from "../plan/written.ts";

/** Column ids, with undefined for what is not a plain column. */
type Columns = readonly (number | undefined)[];

const idsIn = (plan: Plan, keys: readonly Expression[]): Columns =>
  keys.map((key) => (key.kind === "attribute" || key.kind === "name" ? idOf(plan, key) : undefined));

function idOf(plan: Plan, key: Expression): number | undefined {
  const relation = analyse(plan);
  if (key.kind === "name" && !findColumn(relation, key.parts)) return undefined;
  return bindAll([key], relation)[0].attribute?.id;
}

/** The columns that decide a row's partition: none if there is only one partition, undefined if they are not known. */
function partitionColumns(plan: Plan): Columns | undefined {
  switch (plan.kind) {
    case "limit":
      return analyse(plan).localRows ? undefined : [];
    case "range":
      return plan.slices === 1 ? [] : [analyse(plan).output[0].id];
    case "repartition":
      if (plan.count === 1) return [];
      return plan.keys.length > 0 ? idsIn(plan.child, plan.keys) : undefined;
    case "aggregate":
      return plan.sets ? undefined : idsIn(plan.child, plan.groups);
    case "distinct":
      return plan.keys ? idsIn(plan.child, plan.keys) : analyse(plan).output.map(({ id }) => id);
    case "alias":
    case "filter":
    case "project":
      return partitionColumns(plan.child);
    default:
      return undefined;
  }
}

export function isClustered(plan: Plan, keys: readonly Pick<Bound, "attribute">[]): boolean {
  const isKey = (id?: number): boolean => id !== undefined && keys.some(({ attribute }) => attribute?.id === id);
  return partitionColumns(plan)?.every(isKey) ?? false;
}

/**
 * Columns that a plan does not give, and that a node above may name all the same: those that a `select` left out, and the
 * keys that a join by names merged. Such a column is carried up to that node, and dropped again above it.
 */

import { type Attribute, idsOf } from "../expressions/attribute.ts";
import { joinOutput, type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import type { Resolved } from "../plan/resolved.ts";
import { referencesOf } from "../plan/rewriting.ts";
import { mapChildren } from "../plan/tree.ts";

/** The input whose columns a node passes on, or could. */
function passedInput(plan: LogicalPlan): LogicalPlan | undefined {
  if (["alias", "view", "aggregate", "expand"].includes(plan.kind) || (plan.kind === "distinct" && !plan.keys))
    return undefined;
  return "child" in plan ? plan.child : undefined;
}

export function mergedKeysOf(plan: LogicalPlan | undefined): readonly Attribute[] {
  if (!plan) return [];
  if (plan.kind === "project" && plan.mergedKeys) return plan.mergedKeys;
  if (plan.kind === "join") return joinOutput(plan, mergedKeysOf(plan.left), mergedKeysOf(plan.right));
  return mergedKeysOf(passedInput(plan));
}

/** What the projections and groupings under a node left out, the nearest first. */
export function* columnsBeneath(top: LogicalPlan): Iterable<readonly Attribute[]> {
  for (let plan: LogicalPlan | undefined = top; plan; plan = passedInput(plan))
    if (plan.kind === "project") yield outputOf(plan.child);
    else if (plan.kind === "aggregate") yield plan.groups.filter((group) => group.kind === "attribute");
}

function carrying(plan: LogicalPlan, wanted: readonly Attribute[]): LogicalPlan {
  const given = idsOf(outputOf(plan));
  const missing = wanted.filter(({ id }) => !given.has(id));
  if (missing.length === 0) return plan;
  if (plan.kind === "aggregate") return { ...plan, columns: [...plan.columns, ...missing] };
  if (plan.kind === "project")
    return { ...plan, columns: [...plan.columns, ...missing], child: carrying(plan.child, missing) };
  const reachedBy = (side: LogicalPlan): Attribute[] => missing.filter(({ id }) => idsOf(mergedKeysOf(side)).has(id));
  return mapChildren<LogicalPlan>(plan, (child) => carrying(child, plan.kind === "join" ? reachedBy(child) : missing));
}

/** The plan, with every column that the values read. */
export function supplying(plan: LogicalPlan, values: readonly Resolved[]): LogicalPlan {
  const output = outputOf(plan);
  const unsure = values.filter((value, i) => value !== output[i]);
  const missing = [...referencesOf(unsure).values()].filter(({ id }) => !output.some((column) => column.id === id));
  return missing.length > 0 ? carrying(plan, missing) : plan;
}

/** The plan, without the columns that were added after these. */
export const narrowedTo = (plan: LogicalPlan, output: readonly Attribute[]): LogicalPlan =>
  outputOf(plan).length === output.length ? plan : projected(plan, output);

/**
 * Tells the server which column `df("x")` means. Its name is enough unless another column has it too; then the server
 * is pointed to a node further down, where it is the only one.
 */

import { analyse, columnsOfPlan } from "../../sql/analysis/analyse.ts";
import { mergedKeysOf } from "../../sql/analysis/reachable-columns.ts";
import { notRemotely } from "../../sql/api/server.ts";
import type { Attribute } from "../../sql/expressions/attribute.ts";
import { childrenOf } from "../../sql/plan/tree.ts";
import type { Plan } from "../../sql/plan/written.ts";
import type { Message } from "../protocol/messages.ts";
import { columnMessage } from "./expressions.ts";

/** One occurrence of a node. The two sides of a self-join hold the same nodes, and differ in their paths. */
export interface PlanOccurrence {
  readonly plan: Plan;
  readonly path: string;
}

export function placesBelow({ plan, path }: PlanOccurrence): PlanOccurrence[] {
  const children = childrenOf(plan);
  return children.map((child, i) => ({ plan: child, path: children.length > 1 ? `${path}/${i}` : path }));
}

const planIds = new WeakMap<Plan, Map<string, number>>();
let lastPlanId = 0;

/** The same in every request, by which the server knows a plan that it has analysed before. */
export function planIdOf({ plan, path }: PlanOccurrence): number {
  const ids = planIds.get(plan) ?? new Map<string, number>();
  planIds.set(plan, ids);
  if (!ids.has(path)) ids.set(path, ++lastPlanId);
  return ids.get(path) as number;
}

/** The names that only one of these columns has, by that column's id. */
export function unsharedNames(columns: readonly Attribute[]): Map<number, string> {
  const owners = new Map<string, number | "several">();
  for (const { id, name } of columns) {
    const owner = owners.get(name.toLowerCase()) ?? id;
    owners.set(name.toLowerCase(), owner === id ? id : "several");
  }
  const unshared = columns.filter(({ id, name }) => owners.get(name.toLowerCase()) === id);
  return new Map(unshared.map(({ id, name }) => [id, name]));
}

const attributeIn = (plan: Plan, id: number): Attribute | undefined =>
  [...columnsOfPlan(plan), ...mergedKeysOf(analyse(plan))].find((attribute) => attribute.id === id);

/** The table name under which a side of a join by names is sent, unless that would hide names that it has. */
export function sideName(side: PlanOccurrence): string | undefined {
  const hasNames =
    mergedKeysOf(analyse(side.plan)).length > 0 || columnsOfPlan(side.plan).some((column) => column.qualifier);
  return hasNames ? undefined : `side ${planIdOf(side)}`;
}

/** The server would take a pointer to one side's own key for the merged key, so this goes by the table's name. */
function mergedKey({ name, qualifier }: Attribute, side: PlanOccurrence): Message {
  const table = qualifier ?? sideName(side);
  if (table !== undefined) return columnMessage([table, name]);
  throw notRemotely(
    `Naming one side's \`${name}\` after this join`,
    `Name that side with as("b"), and write col("b.${name}").`,
  );
}

/** Undefined if the column shares its name even in the node that makes it. */
export function pointerTo(id: number, place: PlanOccurrence): Message | undefined {
  const { plan } = place;
  const attribute = attributeIn(plan, id);
  if (!attribute) return undefined;
  const name = unsharedNames(columnsOfPlan(plan)).get(id);
  if (name !== undefined) return columnMessage([name], planIdOf(place));
  if (plan.kind === "served") return undefined;
  const below = placesBelow(place);
  const source = below.find((child) => attributeIn(child.plan, id));
  const isMergedKey = plan.kind === "join" && mergedKeysOf(analyse(plan)).some((key) => key.id === id);
  if (isMergedKey && plan.type !== "inner") return mergedKey(attribute, source ?? below[1]);
  if (source) return pointerTo(id, source);
  return plan.kind === "join" && attribute.copyOf ? pointerTo(attribute.copyOf.id, below[1]) : undefined;
}

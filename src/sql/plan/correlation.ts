/** Where a subquery's plan uses values of the query around it. */

import type { LogicalPlan } from "./logical.ts";
import { isCall, type Resolved } from "./resolved.ts";
import { expressionsOf, hasPart, referencesOf } from "./rewriting.ts";
import { nodesOf } from "./tree.ts";

export const isCorrelated = (value: Resolved): boolean => hasPart(value, ({ kind }) => kind === "outer");

/** Whether the node, or any under it, does. */
export const holdsCorrelation = (plan: LogicalPlan): boolean =>
  [...nodesOf(plan)].some((node) => expressionsOf(node).some(isCorrelated));

/** Of an equality between the subquery's own rows and the outer values alone: the side that reads those rows. */
export function innerSideOf(condition: Resolved): Resolved | undefined {
  if (condition.kind !== "call" || !(isCall(condition, "=") || isCall(condition, "<=>"))) return undefined;
  const outerAt = condition.args.findIndex((side) => isCorrelated(side) && referencesOf([side]).size === 0);
  const inner = outerAt < 0 ? undefined : condition.args[1 - outerAt];
  return inner && !isCorrelated(inner) ? inner : undefined;
}

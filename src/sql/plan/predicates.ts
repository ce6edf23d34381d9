/** Builds conditions from operands that already have the right types, and takes them apart. */

import { builtInFunction } from "../registry/registry.ts";
import { BooleanType } from "../types/data-type.ts";
import type { LogicalPlan } from "./logical.ts";
import { isCall, literalNode, type Resolved, type ResolvedCall } from "./resolved.ts";

export const TRUE = literalNode(true, BooleanType);
export const FALSE = literalNode(false, BooleanType);

function predicate(name: string, args: readonly Resolved[], nullable = args.some((arg) => arg.nullable)): ResolvedCall {
  return { kind: "call", name, definition: builtInFunction(name), args, dataType: BooleanType, nullable, text: name };
}

export const and = (left: Resolved, right: Resolved): Resolved => predicate("and", [left, right]);
export const or = (left: Resolved, right: Resolved): Resolved => predicate("or", [left, right]);
export const not = (value: Resolved): Resolved => predicate("not", [value]);
export const isNull = (value: Resolved): Resolved => predicate("isnull", [value], false);
export const isNotNull = (value: Resolved): Resolved => predicate("isnotnull", [value], false);
export const equalOrBothNull = (left: Resolved, right: Resolved): Resolved => predicate("<=>", [left, right], false);

export const comparing = (operator: "=" | "<" | "<=" | ">" | ">=", left: Resolved, right: Resolved): Resolved =>
  predicate(operator, [left, right]);

function operandsOf(name: string, value: Resolved, found: Resolved[]): Resolved[] {
  if (value.kind === "call" && isCall(value, name)) for (const arg of value.args) operandsOf(name, arg, found);
  else found.push(value);
  return found;
}

export const conjunctsOf = (condition?: Resolved): Resolved[] => (condition ? operandsOf("and", condition, []) : []);
export const disjunctsOf = (condition: Resolved): Resolved[] => operandsOf("or", condition, []);

/** Joined from the left. Of no conditions there is none. */
export const allOf = (conditions: readonly Resolved[]): Resolved | undefined =>
  conditions.length > 0 ? conditions.reduce((all, next) => and(all, next)) : undefined;

/** The child itself, if there are no conditions. */
export function filteredBy(child: LogicalPlan, conditions: readonly Resolved[]): LogicalPlan {
  const condition = allOf(conditions);
  return condition ? { kind: "filter", child, condition } : child;
}

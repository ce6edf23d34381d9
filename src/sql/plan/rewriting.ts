/** Walks and rewrites resolved expressions, alone or within a node. A rewrite that changes nothing gives back the same object. */

import type { Attribute } from "../expressions/attribute.ts";
import type { LogicalPlan } from "./logical.ts";
import type { AggregateCall, Resolved, ResolvedSubquery, WindowCall } from "./resolved.ts";
import { mapSame, nodesOf, type PlanNode, type Rewrite } from "./tree.ts";

const NONE: readonly Resolved[] = [];

export function argumentsOf(value: Resolved): readonly Resolved[] {
  switch (value.kind) {
    case "call":
      return value.args;
    case "aggregate":
      return value.filter ? [...value.args, value.filter] : value.args;
    case "window":
      return [value.child, ...value.partitionBy, ...value.orderBy];
    case "subquery":
      return [...value.args, ...value.outer];
    default:
      return "child" in value ? [value.child] : NONE;
  }
}

export function mapArguments(value: Resolved, change: (argument: Resolved) => Resolved): Resolved {
  const before = argumentsOf(value);
  const args = mapSame(before, change);
  if (args === before) return value;
  switch (value.kind) {
    case "call":
      return { ...value, args };
    case "aggregate":
      return value.filter ? { ...value, args: args.slice(0, -1), filter: args.at(-1) } : { ...value, args };
    case "window": {
      const end = 1 + value.partitionBy.length;
      return { ...value, child: args[0], partitionBy: args.slice(1, end), orderBy: args.slice(end) } as WindowCall;
    }
    case "subquery":
      return { ...value, args: args.slice(0, value.args.length), outer: args.slice(value.args.length) };
    case "alias":
    case "sortOrder":
      return { ...value, child: args[0], nullable: args[0].nullable };
    default:
      return { ...value, child: args[0] } as Resolved;
  }
}

/** Rewrites the arguments, then the expression. */
export function transformUp(root: Resolved, rewrite: Rewrite<Resolved>): Resolved {
  const visit = (value: Resolved): Resolved => {
    const below = value.kind === "attribute" ? value : mapArguments(value, visit);
    return rewrite(below) ?? below;
  };
  return visit(root);
}

/** Replaces the largest parts for which `replace` gives something, and does not look into what it gave. */
export function replaceParts(root: Resolved, replace: Rewrite<Resolved>): Resolved {
  const visit = (value: Resolved): Resolved => replace(value) ?? mapArguments(value, visit);
  return visit(root);
}

/** Puts values in the place of the attributes of these ids. */
export const substitute = (root: Resolved, values: ReadonlyMap<number, Resolved>): Resolved =>
  replaceParts(root, (part) => (part.kind === "attribute" ? values.get(part.id) : undefined));

export function hasPart(value: Resolved, test: (part: Resolved) => boolean): boolean {
  if (test(value)) return true;
  if (value.kind !== "attribute") for (const argument of argumentsOf(value)) if (hasPart(argument, test)) return true;
  return false;
}

/** The largest parts that pass the test, from left to right. */
export function partsOf<Part extends Resolved>(value: Resolved, test: (part: Resolved) => part is Part): Part[] {
  return test(value) ? [value] : argumentsOf(value).flatMap((argument) => partsOf(argument, test));
}

/** The columns that the values read, by id, in the order in which they first appear. */
export function referencesOf(
  values: readonly Resolved[],
  found = new Map<number, Attribute>(),
): Map<number, Attribute> {
  for (const value of values)
    if (value.kind === "attribute") found.set(value.id, value);
    else referencesOf(argumentsOf(value), found);
  return found;
}

/** Whether the value reads no column but these. */
export const readsOnly = (value: Resolved, ids: { has(id: number): boolean }): boolean =>
  !hasPart(value, (part) => part.kind === "attribute" && !ids.has(part.id));

export const isDeterministic = (value: Resolved): boolean =>
  !hasPart(value, (part) => part.kind === "call" && part.stateful === true);

/** Whether it has one value for all rows, which planning may compute. */
export function isFoldable(value: Resolved): boolean {
  if (value.kind === "cast") return isFoldable(value.child);
  if (value.kind !== "call") return value.kind === "literal";
  const { stateful, mayFail, origin, definition, args } = value;
  return !stateful && !mayFail && !origin && !definition.window && !definition.generate && args.every(isFoldable);
}

/** The fields of logical and physical nodes that hold an expression, a list of them, or a list of lists. */
const EXPRESSION_FIELDS = [
  "groups",
  "columns",
  "condition",
  "order",
  "keys",
  "leftKeys",
  "rightKeys",
  "projections",
  "generator",
  "functions",
  "partitionBy",
  "orderBy",
] as const;

type Held = Resolved | readonly Held[];
type Holder = Partial<Record<(typeof EXPRESSION_FIELDS)[number], Held>>;

/** Changes each of a node's own expressions. An alias must stay an alias or an attribute, and a sort order one. */
export function mapExpressions<Node extends PlanNode>(node: Node, change: (value: Resolved) => Resolved): Node {
  const visit = (held: Held): Held => ("kind" in held ? change(held) : mapSame(held, visit));
  let result = node;
  for (const field of EXPRESSION_FIELDS) {
    const before = (node as Holder)[field];
    const after = before && visit(before);
    if (after !== before) result = { ...result, [field]: after };
  }
  return result;
}

export function expressionsOf(node: PlanNode): Resolved[] {
  const found: Resolved[] = [];
  mapExpressions(node, (value) => {
    found.push(value);
    return value;
  });
  return found;
}

/** Whether every node's own expressions are deterministic. It does not look into subqueries. */
export const isRepeatable = (plan: LogicalPlan): boolean =>
  [...nodesOf(plan)].every((node) => expressionsOf(node).every(isDeterministic));

export const isSubquery = (value: Resolved): value is ResolvedSubquery => value.kind === "subquery";

export const isAggregate = (value: Resolved): value is AggregateCall => value.kind === "aggregate";

/** Changes the plan of each subquery in a node's own expressions. */
export const mapSubqueries = <Node extends PlanNode>(node: Node, change: (plan: LogicalPlan) => LogicalPlan): Node =>
  mapExpressions(node, (value) =>
    transformUp(value, (part) => {
      const plan = part.kind === "subquery" && change(part.plan);
      return plan && plan !== part.plan ? { ...part, plan } : undefined;
    }),
  );

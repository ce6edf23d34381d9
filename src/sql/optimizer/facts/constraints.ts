/** The conditions that every row of a plan is known to meet. Their order is the order in which inferred filters print. */

import { isInner, type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { and, conjunctsOf, equalOrBothNull, isNotNull, or } from "../../plan/predicates.ts";
import { attributeOf, isCall, type Named, type Resolved } from "../../plan/resolved.ts";
import {
  argumentsOf,
  hasPart,
  isAggregate,
  isDeterministic,
  readsOnly,
  referencesOf,
  replaceParts,
  substitute,
} from "../../plan/rewriting.ts";
import { expressionKey, sameExpression } from "../../plan/same-plan.ts";
import { perNode } from "../../plan/tree.ts";
import { byPosition, outputIds, readsAnyColumn } from "./columns.ts";
import { passesNulls } from "./functions.ts";
import { hasCorrelatedSubquery, isColumnOrField } from "./values.ts";

/** Conditions by `expressionKey`, in the order of their discovery. */
export type Constraints = ReadonlyMap<string, Resolved>;

/** Each alias can double the known conditions, so beyond this many no more are restated. */
const MOST_RESTATED = 1000;

function addTo(known: Map<string, Resolved>, conditions: Iterable<Resolved>): Map<string, Resolved> {
  for (const condition of conditions) {
    const key = expressionKey(condition);
    if (!known.has(key)) known.set(key, condition);
  }
  return known;
}

function replaced(condition: Resolved, from: Resolved, to: Resolved): Resolved {
  return replaceParts(condition, (part) => (part.kind === from.kind && sameExpression(part, from) ? to : undefined));
}

/** The conditions, and what each says of the other side of an equality among them. */
export function withEqualities(conditions: readonly Resolved[]): Resolved[] {
  const known = addTo(new Map(), conditions);
  const stated = [...known.values()].filter((condition) => !isCall(condition, "isnotnull"));
  const isColumnOrItsCast = (value: Resolved): boolean =>
    (value.kind === "cast" ? value.child : value).kind === "attribute";
  for (const equality of stated) {
    if (!isCall(equality, "=") || !equality.args.every(isColumnOrItsCast) || known.size > MOST_RESTATED) continue;
    const [left, right] = equality.args;
    if (!left.dataType.sameType(right.dataType)) continue;
    const weaker = equalOrBothNull(left, right);
    const others = stated.filter((other) => other !== equality && !sameExpression(other, weaker));
    if (left.kind === "attribute")
      addTo(
        known,
        others.map((other) => replaced(other, left, right)),
      );
    if (right.kind === "attribute")
      addTo(
        known,
        others.map((other) => replaced(other, right, left)),
      );
  }
  return [...known.values()];
}

/** The columns and fields that make the value null if they are. */
function nullSources(value: Resolved): Resolved[] {
  if (isColumnOrField(value)) return [value];
  return passesNulls(value) ? argumentsOf(value).flatMap(nullSources) : [];
}

/** What the conditions say of the plan's own columns, with the tests for null that they and the columns' types imply. */
export function constraintsOn(plan: LogicalPlan, conditions: readonly Resolved[]): Constraints {
  const notNull = [
    ...conditions.flatMap((condition) => nullSources(isCall(condition, "isnotnull") ? condition.args[0] : condition)),
    ...outputOf(plan).filter(({ nullable }) => !nullable),
  ];
  const ids = outputIds(plan);
  const applies = (condition: Resolved): boolean =>
    readsOnly(condition, ids) && readsAnyColumn(condition) && isDeterministic(condition);
  return addTo(new Map(), [...conditions, ...notNull.map(isNotNull)].filter(applies));
}

export const conditionsOf = (plan: LogicalPlan): Resolved[] => [...constraintsOf(plan).values()];

/** The child's conditions, also in terms of each alias. */
function throughAliases(child: LogicalPlan, columns: readonly Named[]): Resolved[] {
  const known = new Map(constraintsOf(child));
  for (const column of columns) {
    if (column.kind !== "alias" || known.size > MOST_RESTATED) continue;
    const [value, attribute] = [column.child, attributeOf(column)];
    if (value.kind === "literal") addTo(known, [equalOrBothNull(attribute, value)]);
    else if (!hasPart(value, isAggregate) && isDeterministic(value)) {
      const key = expressionKey(value);
      const mentions = [...known].filter(([text]) => text.includes(key));
      addTo(known, [
        ...mentions.map(([, condition]) => replaced(condition, value, attribute)),
        equalOrBothNull(value, attribute),
      ]);
    }
  }
  return [...known.values()];
}

/** What holds of the rows of either: the common conditions, and for each column one side's or the other's. */
function eitherOf(first: Constraints, second: Constraints): Constraints {
  const ownByColumn = (side: Constraints, other: Constraints): Map<number, Resolved> => {
    const own = new Map<number, Resolved>();
    for (const [key, condition] of side) {
      const [id, ...more] = referencesOf([condition]).keys();
      const earlier = own.get(id);
      if (!other.has(key) && more.length === 0) own.set(id, earlier ? and(earlier, condition) : condition);
    }
    return own;
  };
  const others = ownByColumn(second, first);
  const alternatives = [...ownByColumn(first, second)].flatMap(([id, condition]) => {
    const other = others.get(id);
    return other && expressionKey(condition).length < MOST_RESTATED ? [or(condition, other)] : [];
  });
  return addTo(new Map([...first].filter(([key]) => second.has(key))), alternatives);
}

function ofUnion(union: LogicalOf<"union">): Resolved[] {
  const sides = union.children.map((child): Constraints => {
    const columns = byPosition(outputOf(child), outputOf(union));
    return addTo(
      new Map(),
      conditionsOf(child).map((condition) => substitute(condition, columns)),
    );
  });
  return [...sides.reduce(eitherOf).values()];
}

function ofJoin({ type, left, right, condition }: LogicalOf<"join">): Resolved[] {
  if (isInner(type)) return [...conditionsOf(left), ...conditionsOf(right), ...conjunctsOf(condition)];
  if (type === "semi") return [...conditionsOf(left), ...conjunctsOf(condition)];
  return type === "full" ? [] : conditionsOf(type === "right" ? right : left);
}

function statedBy(plan: LogicalPlan): Resolved[] {
  switch (plan.kind) {
    case "filter":
      return [
        ...conditionsOf(plan.child),
        ...conjunctsOf(plan.condition).filter((part) => !hasCorrelatedSubquery(part)),
      ];
    case "project":
    case "aggregate":
      return throughAliases(plan.child, plan.columns);
    case "union":
      return ofUnion(plan);
    case "join":
      return ofJoin(plan);
    default:
      return "child" in plan && plan.kind !== "expand" ? conditionsOf(plan.child) : [];
  }
}

export const constraintsOf = perNode(
  (plan: LogicalPlan): Constraints => constraintsOn(plan, withEqualities(statedBy(plan))),
);

/** Joins two tables by a condition or by columns of the same names. */
import { AnalysisException } from "../errors/exceptions.ts";
import { bindCall } from "../expressions/bind.ts";
import { type Attribute, type Bound, fieldOf, newAttribute } from "../expressions/bound.ts";
import { call, type Expression } from "../expressions/expression.ts";
import { reference, type Scope, sameName } from "../expressions/scope.ts";
import { type Both, joinCondition, LEFT, RIGHT } from "../joins/condition.ts";
import { METHODS } from "../joins/methods.ts";
import { strategyOf } from "../joins/strategy.ts";
import { type Condition, mapPartitions, type Relation } from "../plan/relation.ts";
import { childrenOf, type JoinType, type Plan, type PlanOf } from "../plan/written.ts";
import { attributeOf, projectBatch } from "./project.ts";

function plansWithin(plan: Plan, found = new Set<Plan>()): Set<Plan> {
  if (found.has(plan)) return found;
  found.add(plan);
  for (const child of childrenOf(plan)) plansWithin(child, found);
  return found;
}

/** The right side's columns, with new ids for those that the left side has too. */
function toldApart(plan: Plan, right: readonly Attribute[], left: readonly Attribute[]): Attribute[] {
  const plans = plansWithin(plan);
  return right.map((attribute) =>
    left.some(({ id }) => id === attribute.id)
      ? { ...attribute, id: newAttribute(fieldOf(attribute)).id, copyOf: { id: attribute.id, plans } }
      : attribute,
  );
}

function keyNamed(name: string, { output }: Scope, side: string): Attribute {
  const found = output.filter((attribute) => sameName(name, attribute.name));
  if (new Set(found.map(({ id }) => id)).size === 1) return found[0];
  const names = output.map((attribute) => attribute.name).join(", ");
  throw new AnalysisException(
    `Cannot join on \`${name}\`: the ${side} side has ${found.length || "no"} columns of that name. Its columns are: ${names}`,
  );
}

function keysByName({ using }: PlanOf<"join">, [left, right]: Both<Scope>): Both<Attribute>[] {
  const shared = (): string[] =>
    left.output.map(({ name }) => name).filter((name) => right.output.some((other) => sameName(name, other.name)));
  const names = using === "natural" ? shared() : (using ?? []);
  return names.map((name) => [keyNamed(name, left, "left"), keyNamed(name, right, "right")]);
}

/** Gives each pair of keys as one column, ahead of the rest. The keys of the two sides stay within reach. */
function mergeKeys(joined: Relation, type: JoinType, keys: readonly Both<Attribute>[]): Relation {
  const all = joined.output.map((attribute, i) => reference(attribute, i));
  const columnOf = ({ id }: Attribute): Bound => all.find((column) => column.attribute?.id === id) as Bound;
  const merged = keys.map((pair) =>
    type === "full"
      ? { ...bindCall("coalesce", pair.map(columnOf)), name: pair[LEFT].name }
      : columnOf(pair[type === "right" ? RIGHT : LEFT]),
  );
  const isKey = (column: Bound): boolean => keys.flat().some(({ id }) => id === column.attribute?.id);
  const shown = [...merged, ...all.filter((column) => !isKey(column))];
  const hidden = all.filter((column) => !shown.includes(column));
  const scope = { output: shown.map(attributeOf), hidden: hidden.map(attributeOf), selectable: hidden.length };
  const columns = [...shown, ...hidden];
  return mapPartitions(
    joined,
    scope,
    (batch, task) => projectBatch(columns, batch, task),
    (demand) => demand,
  );
}

/** A filter straight above an inner join that reads both sides is part of its condition, and may give it keys. */
function relatesSides({ test, columns, reads }: Condition, { output }: Scope, sides: Both<Scope>): boolean {
  const isStraightAbove = columns.length === output.length && columns.every((column, i) => column === output[i]);
  return isStraightAbove && !test.stateful && sides.every((side) => side.output.some(({ id }) => reads.has(id)));
}

export function join(plan: PlanOf<"join">, left: Relation, right: Relation): Relation {
  const { type } = plan;
  const sides: Both<Scope> = [{ output: left.output }, { output: toldApart(plan.right, right.output, left.output) }];
  const keys = keysByName(plan, sides);
  const equalities = keys.map((pair) =>
    call("=", ...pair.map(({ id, name }): Expression => ({ kind: "attribute", id, name }))),
  );
  const parts = plan.condition ? [...equalities, plan.condition] : equalities;
  const conditionOf = (tests: readonly Expression[]): ReturnType<typeof joinCondition> =>
    joinCondition(tests.length > 0 ? tests.reduce((a, b) => call("and", a, b)) : undefined, sides);
  const written = conditionOf(parts);

  const padded = ({ output }: Scope, by: JoinType): readonly Attribute[] =>
    type === by || type === "full" ? output.map((attribute) => ({ ...attribute, nullable: true })) : output;
  const joined: Relation = {
    output:
      type === "semi" || type === "anti"
        ? left.output
        : [...padded(sides[LEFT], "right"), ...padded(sides[RIGHT], "left")],
    partitions(demand = {}) {
      const isInner = type === "inner" || type === "cross";
      const taken = isInner ? (demand.conditions ?? []).filter((above) => relatesSides(above, joined, sides)) : [];
      const condition =
        taken.length > 0 ? conditionOf([...parts, ...taken.map(({ expression }) => expression)]) : written;
      const { method, build } = strategyOf(plan, sides, condition, demand);
      const columns = demand.columns && new Set([...demand.columns, ...condition.reads]);
      return METHODS[method]({ type, sides, condition }, [left.partitions({ columns }), right.partitions()], build);
    },
  };
  return keys.length > 0 ? mergeKeys(joined, type, keys) : joined;
}

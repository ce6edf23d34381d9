/** Joins two tables by a condition, or by columns of the same names. */

import { AnalysisException } from "../errors/exceptions.ts";
import { makeCall } from "../evaluation/calls.ts";
import { type Attribute, idsOf, sameName } from "../expressions/attribute.ts";
import { call, type Expression } from "../expressions/expression.ts";
import { joinOutput, type LogicalOf, type LogicalPlan, outputOf } from "../plan/logical.ts";
import { allOf, conjunctsOf } from "../plan/predicates.ts";
import { idsWithin, Renumbering } from "../plan/renumber.ts";
import { aliasNode } from "../plan/resolved.ts";
import type { PlanOf } from "../plan/written.ts";
import { mergedKeysOf, narrowedTo, supplying } from "./reachable-columns.ts";
import type { ResolverOver } from "./selection.ts";

function keyNamed(name: string, table: LogicalPlan, side: string): Attribute {
  const output = outputOf(table);
  const found = output.filter((attribute) => sameName(name, attribute.name));
  if (idsOf(found).size === 1) return found[0];
  const names = output.map((attribute) => attribute.name).join(", ");
  throw new AnalysisException(
    `Cannot join on \`${name}\`: the ${side} side has ${found.length || "no"} columns of that name. Its columns are: ${names}`,
  );
}

/** In a self-join, `df("x") === df("x")` can only mean one column from each side. */
function acrossSides(expression: Expression, right: readonly Attribute[]): Expression {
  if (expression.kind !== "call") return expression;
  const [a, b] = expression.args;
  if (
    ["=", "==", "<=>"].includes(expression.name) &&
    a.kind === "attribute" &&
    b.kind === "attribute" &&
    a.id === b.id
  ) {
    const copy = right.find((attribute) => attribute.copyOf?.id === a.id);
    if (copy) return call(expression.name, { ...a, origin: undefined }, { ...b, id: copy.id, origin: undefined });
  }
  return { ...expression, args: expression.args.map((arg) => acrossSides(arg, right)) };
}

/** Gives each pair of keys as one column, ahead of the rest. */
function joinedByNames(sides: LogicalOf<"join">, names: readonly string[]): LogicalPlan {
  const { left, right, type } = sides;
  const pairs = names.map((name) => [keyNamed(name, left, "left"), keyNamed(name, right, "right")]);
  const equalities = pairs.map((pair) => makeCall("=", ...pair));
  const joined = { ...sides, condition: allOf([...equalities, ...conjunctsOf(sides.condition)]) };
  const output = outputOf(joined);
  const padded = (key: Attribute): Attribute => output.find(({ id }) => id === key.id) ?? key;
  const merged = pairs.map((pair) =>
    type === "full"
      ? aliasNode(makeCall("coalesce", ...pair.map(padded)), pair[0].name)
      : padded(pair[type === "right" ? 1 : 0]),
  );
  const keys = idsOf(pairs.flat());
  const columns = [...merged, ...output.filter(({ id }) => !keys.has(id))];
  const shown = idsOf(columns);
  const mergedKeys = [...output.filter(({ id }) => !shown.has(id)), ...mergedKeysOf(joined)];
  return { kind: "project", child: joined, columns, mergedKeys };
}

export function joinOf(
  written: PlanOf<"join">,
  left: LogicalPlan,
  given: LogicalPlan,
  resolverOver: ResolverOver,
): LogicalPlan {
  const taken = idsWithin(left);
  const right = new Renumbering((id) => taken.has(id), written.right).plan(given);
  let join: LogicalOf<"join"> = { kind: "join", left, right, type: written.type };
  if (written.condition) {
    const pairs: LogicalPlan = { ...join, type: "inner" };
    const condition = resolverOver(pairs).condition(acrossSides(written.condition, outputOf(right)), "A join");
    join = { ...(supplying(pairs, [condition]) as LogicalOf<"join">), type: written.type, condition };
  }
  const isShared = (name: string): boolean => outputOf(right).some((other) => sameName(name, other.name));
  const names =
    written.using === "natural" ? outputOf(left).flatMap(({ name }) => (isShared(name) ? name : [])) : written.using;
  return names?.length
    ? joinedByNames(join, names)
    : narrowedTo(join, joinOutput(join, outputOf(left), outputOf(right)));
}

/** What an expression is made of: the columns that it reads, and the conditions that it joins with `and`. */
import { bindAll } from "./bind.ts";
import type { Expression } from "./expression.ts";
import { findColumn, type Scope } from "./scope.ts";

/** A scope that adds the id of every column that is bound through it to a set. */
export function watching(scope: Scope, ids: Set<number>): Scope {
  const note = (expression: Expression): void => {
    if (expression.kind === "attribute") ids.add(expression.id);
    if (expression.kind === "name") ids.add(findColumn(scope, expression.parts)?.column.attribute?.id ?? 0);
    if (expression.kind === "call" && expression.args.some((arg) => arg.kind === "star"))
      for (const { id } of scope.output) ids.add(id);
  };
  return {
    ...scope,
    intercept(expression) {
      note(expression);
      return scope.intercept?.(expression);
    },
  };
}

export function columnsRead(expressions: readonly Expression[], scope: Scope): Set<number> {
  const ids = new Set<number>();
  for (const { attribute } of bindAll(expressions, watching(scope, ids))) if (attribute) ids.add(attribute.id);
  return ids;
}

export const conjuncts = (condition: Expression): Expression[] =>
  condition.kind === "call" && condition.name === "and" ? condition.args.flatMap(conjuncts) : [condition];

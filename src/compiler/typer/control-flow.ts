/** Types `if`, `while`, `match`, `try`, `throw` and `return`. */
import type { CaseClause, Expression, Try } from "../../../grammar/scala/syntax/tree.ts";
import { BOOLEAN, NOTHING, numberName, UNIT } from "../model/builtins.ts";
import { weakUpperBound } from "../model/common-type.ts";
import { fail, mapAll } from "../model/diagnostics.ts";
import { type Cases, localValue, type PatternStep, read, type Typed, type TypedCase } from "../model/typed-tree.ts";
import { isFullyDefined, type Type, UNKNOWN, widen } from "../model/types.ts";
import { adaptDirectly } from "./adapt.ts";
import { typeExpression } from "./expressions.ts";
import { libraryType } from "./library.ts";
import { withSymbols } from "./parameter-symbols.ts";
import { typePattern } from "./patterns.ts";
import type { Context } from "./scope.ts";
import { unit } from "./tree-builders.ts";

type Tree<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** The type of an expression with these branches. */
export function joinedType(branches: readonly Typed[], expected: Type): Type {
  return isFullyDefined(expected) ? expected : weakUpperBound(branches.map(({ type }) => type));
}

const widened = (branch: Typed, type: Type): Typed =>
  numberName(branch.type) && !numberName(type) ? branch : (adaptDirectly(branch, type) ?? branch);

export function widenedCases({ subject, cases }: Cases, type: Type): Cases {
  return { subject, cases: cases.map(({ steps, body }) => ({ steps, body: widened(body, type) })) };
}

export const bodiesOf = ({ cases }: Cases): Typed[] => cases.map(({ body }) => body);

export function typeIf(tree: Tree<"If">, context: Context, expected: Type): Typed {
  const parts = [tree.condition, tree.consequent, tree.alternative ?? unit(tree)];
  const [condition, ...branches] = mapAll(parts, (part, i) =>
    typeExpression(part, context, i === 0 ? BOOLEAN : expected),
  );
  const type = joinedType(branches, expected);
  return {
    kind: "if",
    condition,
    consequent: widened(branches[0], type),
    alternative: widened(branches[1], type),
    type,
  };
}

export function typeWhile(tree: Tree<"While">, context: Context): Typed {
  const [condition, body] = mapAll([tree.condition, tree.body], (part, i) =>
    typeExpression(part, context, i === 0 ? BOOLEAN : UNIT),
  );
  return { kind: "while", condition, body, testsFirst: tree.testsFirst, type: UNIT };
}

export function typeCases(clauses: readonly CaseClause[], subjectType: Type, outer: Context, expected: Type): Cases {
  const subject = localValue("subject", widen(subjectType));
  const cases = mapAll(clauses, ({ pattern, guard, body }): TypedCase => {
    const { steps, bound } = typePattern(pattern, read(subject), outer);
    const context = withSymbols(outer, bound);
    const guards: PatternStep[] = guard ? [{ kind: "test", condition: typeExpression(guard, context, BOOLEAN) }] : [];
    return { steps: [...steps, ...guards], body: typeExpression(body, context, expected) };
  });
  return { subject, cases };
}

export function typeMatch(tree: Expression, clauses: readonly CaseClause[], context: Context, expected: Type): Typed {
  const scrutinee = typeExpression(tree, context, UNKNOWN);
  const cases = typeCases(clauses, scrutinee.type, context, expected);
  const type = joinedType(bodiesOf(cases), expected);
  return { kind: "match", scrutinee, ...widenedCases(cases, type), type, at: tree.start };
}

export function typeTry(tree: Try, context: Context, expected: Type): Typed {
  const body = typeExpression(tree.body, context, expected);
  const handler =
    tree.cases.length > 0 ? typeCases(tree.cases, libraryType("java.lang.Throwable"), context, expected) : undefined;
  const finalizer = tree.finalizer && typeExpression(tree.finalizer, context, UNIT);
  const type = joinedType([body, ...(handler ? bodiesOf(handler) : [])], expected);
  return { kind: "try", body: widened(body, type), handler: handler && widenedCases(handler, type), finalizer, type };
}

export function typeThrow(tree: Tree<"Throw">, context: Context): Typed {
  return {
    kind: "throw",
    value: typeExpression(tree.value, context, libraryType("java.lang.Throwable")),
    type: NOTHING,
    at: tree.start,
  };
}

export function typeReturn(tree: Tree<"Return">, context: Context): Typed {
  const { symbol, declaresResult } = context.method ?? fail(tree, "return can be used only inside a def");
  if (!declaresResult)
    fail(
      tree,
      `${symbol.name} uses return, so it needs a result type`,
      `Write it after the parameters: def ${symbol.name}(...): Int = ...`,
    );
  return {
    kind: "return",
    method: symbol,
    value: typeExpression(tree.value ?? unit(tree), context, symbol.result()),
    type: NOTHING,
  };
}

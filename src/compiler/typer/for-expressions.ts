/** Rewrites `for` as calls of `foreach`, `map`, `flatMap` and `withFilter`. */
import type { Enumerator, Expression, For, Pattern, Statement } from "../../../grammar/scala/syntax/tree.ts";
import { fail } from "../model/diagnostics.ts";
import { boundNames } from "./pattern-definitions.ts";
import { callMember, caseClause, identifier, lambda, literal, spanOf, tuple, unit, wildcard } from "./tree-builders.ts";

function alwaysMatches(pattern: Pattern): boolean {
  if (pattern.kind === "PatternBind") return alwaysMatches(pattern.pattern);
  return (
    pattern.kind === "PatternWildcard" || (pattern.kind === "PatternTuple" && pattern.elements.every(alwaysMatches))
  );
}

function functionOf(pattern: Pattern, body: Expression, otherwise?: Expression): Expression {
  if (pattern.kind === "PatternWildcard") return lambda([{ name: "_" }], body);
  if (pattern.kind === "PatternBind" && pattern.pattern.kind === "PatternWildcard")
    return lambda([{ name: pattern.name }], body);
  const cases = [caseClause(pattern, body), ...(otherwise ? [caseClause(wildcard(pattern), otherwise)] : [])];
  return { ...spanOf(pattern), kind: "Cases", cases };
}

const binding = (name: string, at: Pattern): Pattern => ({
  ...spanOf(at),
  kind: "PatternBind",
  name,
  pattern: wildcard(at),
});

export function expandFor({ enumerators, body, yields }: For): Expression {
  const start = (rest: readonly Enumerator[]): Expression => {
    const [first, ...others] = rest;
    if (first.kind !== "Generator") fail(first, "a for starts with a generator, such as x <- xs");
    const { pattern, source } = first;
    if (alwaysMatches(pattern)) return proceed(pattern, source, others);
    const matches = functionOf(
      pattern,
      literal(pattern, { type: "Boolean", value: true }),
      literal(pattern, { type: "Boolean", value: false }),
    );
    return proceed(pattern, callMember(source, "withFilter", matches), others);
  };

  const proceed = (pattern: Pattern, source: Expression, rest: readonly Enumerator[]): Expression => {
    const [next, ...others] = rest;
    const nextGenerator = rest.findIndex(({ kind }) => kind === "Generator");
    const before = nextGenerator < 0 ? rest : rest.slice(0, nextGenerator);
    const inner = (): Expression => (nextGenerator < 0 ? body : start(rest.slice(nextGenerator)));
    // A loop's guards become plain ifs, which leaves a loop over a range a plain loop.
    if (!yields && before.every((step) => step.kind === "Guard")) {
      const guarded = before.reduceRight<Expression>(
        (consequent, { condition }) => ({
          ...spanOf(consequent),
          kind: "If",
          condition,
          consequent,
          alternative: unit(condition),
        }),
        inner(),
      );
      return callMember(source, "foreach", functionOf(pattern, guarded));
    }
    if (next?.kind === "Guard")
      return proceed(pattern, callMember(source, "withFilter", functionOf(pattern, next.condition)), others);
    if (next?.kind !== "Binding") return callMember(source, next ? "flatMap" : "map", functionOf(pattern, inner()));
    const span = spanOf(next);
    const added = boundNames(next.pattern);
    const names = [...boundNames(pattern).filter((name) => !added.includes(name)), ...added];
    const definition: Statement = {
      ...span,
      kind: "PatternDefinition",
      pattern: next.pattern,
      value: next.value,
      mutable: false,
      modifiers: [],
      annotations: [],
    };
    const both: Expression = {
      ...span,
      kind: "Block",
      statements: [
        definition,
        tuple(
          span,
          names.map((name) => identifier(span, name)),
        ),
      ],
    };
    const elements = names.map((name) => binding(name, pattern));
    const combined: Pattern =
      elements.length > 1 ? { ...span, kind: "PatternTuple", elements } : (elements[0] ?? wildcard(span));
    return proceed(combined, callMember(source, "map", functionOf(pattern, both)), others);
  };
  return start(enumerators);
}

/** Rewrites `val (a, b) = e` as plain definitions. */
import type {
  Expression,
  Pattern,
  PatternDefinition,
  Statement,
  ValueDefinition,
} from "../../../grammar/scala/syntax/tree.ts";
import { caseClause, identifier, select, spanOf, tuple } from "./tree-builders.ts";

export function boundNames(pattern: Pattern): string[] {
  switch (pattern.kind) {
    case "PatternBind":
      return [pattern.name, ...boundNames(pattern.pattern)];
    case "PatternTuple":
      return pattern.elements.flatMap(boundNames);
    case "PatternExtractor":
      return pattern.args.flatMap(boundNames);
    default:
      return [];
  }
}

/** Whether the compiler made this name up. No name that a user can write has a backtick. */
export const isSyntheticName = (name: string): boolean => name.startsWith("`");

export function expandPatternDefinition(tree: PatternDefinition): Statement[] {
  const { pattern, type, mutable, modifiers, annotations } = tree;
  const span = spanOf(tree);
  const names = boundNames(pattern);
  const scrutinee: Expression = type
    ? { ...spanOf(tree.value), kind: "Ascription", value: tree.value, type }
    : tree.value;
  const parts = tuple(
    pattern,
    names.map((name) => identifier(pattern, name)),
  );
  const matched: Expression = { ...span, kind: "Match", scrutinee, cases: [caseClause(pattern, parts)] };
  const define = (name: string, value: Expression): ValueDefinition => ({
    ...span,
    kind: "ValueDefinition",
    name,
    mutable,
    value,
    modifiers,
    annotations,
  });
  if (names.length <= 1) return [names.length === 0 ? matched : define(names[0], matched)];
  const whole = `\`parts${tree.start}`;
  const holder: ValueDefinition = {
    ...define(whole, matched),
    mutable: false,
    modifiers: modifiers.filter((modifier) => modifier === "lazy"),
  };
  return [holder, ...names.map((name, i) => define(name, select(identifier(pattern, whole), `_${i + 1}`)))];
}

/** Builds the syntax trees that sugar is rewritten to. Each takes its place in the text from the first argument. */
import type {
  CaseClause,
  Constant,
  Expression,
  Lambda,
  Pattern,
  Span,
  TypeTree,
} from "../../../grammar/scala/syntax/tree.ts";

export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export const identifier = (at: Span, name: string): Expression => ({ ...spanOf(at), kind: "Identifier", name });
export const literal = (at: Span, constant: Constant): Expression => ({ ...spanOf(at), kind: "Literal", constant });
export const unit = (at: Span): Expression => literal(at, { type: "Unit" });

export function select(target: Expression, name: string): Expression {
  return { ...spanOf(target), kind: "Select", target, name, nameStart: target.start };
}

export function apply(callee: Expression, args: readonly Expression[]): Expression {
  return { ...spanOf(callee), kind: "Apply", callee, args: [...args] };
}

export const callMember = (target: Expression, name: string, ...args: Expression[]): Expression =>
  apply(select(target, name), args);

export function lambda(params: readonly { name: string; type?: TypeTree }[], body: Expression): Lambda {
  const span = spanOf(body);
  return { ...span, kind: "Lambda", params: params.map((param) => ({ ...span, kind: "LambdaParam", ...param })), body };
}

export const wildcard = (at: Span): Pattern => ({ ...spanOf(at), kind: "PatternWildcard" });
export const caseClause = (pattern: Pattern, body: Expression): CaseClause => ({
  ...spanOf(pattern),
  kind: "Case",
  pattern,
  body,
});

/** Nothing is Unit, and one element is itself. */
export function tuple(at: Span, elements: readonly Expression[]): Expression {
  if (elements.length <= 1) return elements[0] ?? unit(at);
  return { ...spanOf(at), kind: "Tuple", elements: [...elements] };
}

export function withoutParentheses(tree: Expression): Expression {
  return tree.kind === "Parenthesized" ? withoutParentheses(tree.inner) : tree;
}

/** Lets a typed value or a resolved type stand in a syntax tree, so that sugar is rewritten without typing twice. */
import type { Expression, Span, TypeName } from "../../../grammar/scala/syntax/tree.ts";
import type { Typed } from "../model/typed-tree.ts";
import type { Type } from "../model/types.ts";

const values = new WeakMap<Expression, Typed>();
const types = new WeakMap<TypeName, Type>();

export function quote(value: Typed, { start, end }: Span): Expression {
  const tree: Expression = { kind: "Identifier", name: "<value>", start, end };
  values.set(tree, value);
  return tree;
}

export function quoteType(type: Type, { start, end }: Span): TypeName {
  const tree: TypeName = { kind: "TypeName", path: ["<type>"], start, end };
  types.set(tree, type);
  return tree;
}

export const quotedValue = (tree: Expression): Typed | undefined => values.get(tree);
export const quotedType = (tree: TypeName): Type | undefined => types.get(tree);

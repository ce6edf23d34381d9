/** Types `xs.to[C]`. No declaration can take a type constructor, so it is rewritten to `C(xs.toList: _*)`. */
import type { Expression } from "../../../grammar/scala/syntax/tree.ts";
import type { Typed } from "../model/typed-tree.ts";
import { asClassType, UNKNOWN, widen } from "../model/types.ts";
import { typeExpression } from "./expressions.ts";
import type { Context } from "./scope.ts";
import { apply, identifier, select, spanOf } from "./tree-builders.ts";
import { resolveType } from "./type-trees.ts";
import { quote, quoteType } from "./typed-splices.ts";

const SOURCES = ["scala.collection.TraversableOnce", "scala.Array", "scala.Option", "java.lang.String"];

/** Gives nothing for any other expression. */
export function typeCollectionConversion(tree: Expression, context: Context): Typed | undefined {
  if (tree.kind !== "TypeApply" || tree.callee.kind !== "Select" || tree.callee.name !== "to") return undefined;
  const [base] = tree.args;
  if (tree.args.length > 1 || base.kind !== "TypeName") return undefined;
  const source = typeExpression(tree.callee.target, context, UNKNOWN);
  const ancestors = asClassType(widen(source.type))?.symbol.linearization();
  if (!ancestors?.some(({ fullName }) => SOURCES.includes(fullName))) return undefined;

  const span = spanOf(base);
  const list = typeExpression(select(quote(source, tree), "toList"), context, UNKNOWN);
  const args = (asClassType(list.type)?.args ?? []).map((element) => quoteType(element, span));
  const type = resolveType({ ...span, kind: "TypeApplied", base, args }, context);
  const companion = base.path.slice(1).reduce(select, identifier(span, base.path[0]));
  const call = apply(companion, [{ ...span, kind: "Spread", value: quote(list, tree) }]);
  return { ...typeExpression(call, context, type), type };
}

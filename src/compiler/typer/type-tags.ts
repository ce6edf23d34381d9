/** Makes the ClassTags and TypeTags that carry a static type to run time. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { classParts, seenFrom } from "../model/base-types.ts";
import { ANY, arrayClass, functionType, NOTHING } from "../model/builtins.ts";
import { attempt, CompileError } from "../model/diagnostics.ts";
import type { ClassSymbol } from "../model/symbols.ts";
import { localValue, read, type Typed, type TypeValue } from "../model/typed-tree.ts";
import { asClassType, type ClassType, classType, dealias, type Type, UNKNOWN, widen } from "../model/types.ts";
import { construct } from "./construction.ts";
import { findImplicit } from "./implicit-values.ts";
import { enclosingInstance } from "./references.ts";
import type { Context } from "./scope.ts";
import { quote } from "./typed-splices.ts";

const CLASS_TAG = "scala.reflect.ClassTag";
const TYPE_TAG = "scala.reflect.api.TypeTag";

export function isTagType(type: Type): boolean {
  const name = asClassType(type)?.symbol.fullName;
  return name === CLASS_TAG || name === TYPE_TAG;
}

/** The tag for `wanted`, if that is the type of one and its argument is known at run time. */
export function madeTag(wanted: Type, span: Span, context: Context): Typed | undefined {
  const tag = isTagType(wanted) ? asClassType(wanted) : undefined;
  if (!tag) return undefined;
  const described = tag.args[0].kind === "unknown" ? NOTHING : tag.args[0];
  return dealias(widen(described)).kind === "param" ? undefined : describe(described, tag.symbol, [], span, context);
}

/** `within` are the classes whose fields are being described, so that a recursive one ends. */
function describe(
  given: Type,
  tag: ClassSymbol,
  within: readonly ClassSymbol[],
  span: Span,
  context: Context,
): Typed | undefined {
  const type = classType(tag, [given]);
  if (dealias(widen(given)).kind === "param") return findImplicit(type, span, context);
  const exact = classParts(given).at(-1) ?? ANY;
  const { symbol } = exact;
  const isFull = tag.fullName === TYPE_TAG;
  const args = (isFull || symbol === arrayClass ? exact.args : []).map((arg) =>
    describe(arg, tag, within, span, context),
  );
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const isProduct = isFull && symbol.is("case") && symbol.form === "class" && !within.includes(symbol);
  return {
    kind: "typeValue",
    symbol,
    args,
    type,
    product: isProduct ? productOf(exact, tag, within, span, context) : undefined,
  };
}

function productOf(
  type: ClassType,
  tag: ClassSymbol,
  within: readonly ClassSymbol[],
  span: Span,
  context: Context,
): TypeValue["product"] {
  const { symbol } = type;
  const params = symbol.contents().caseFields.map((field) => localValue(field.name, seenFrom(field.type(), type)));
  const inner = symbol.library ? within : [...within, symbol];
  const fields = params.map((param) => ({
    name: param.name,
    type: describe(param.type(), tag, inner, span, context) as Typed,
  }));
  const lists = [{ args: params.map((param) => quote(read(param), span)), span }];
  const of = { symbol, outer: enclosingInstance(symbol, context) };
  const body = attempt(() => construct(of, { typeArgs: type.args, lists, span, context, expected: UNKNOWN }));
  if (body instanceof CompileError || fields.some((field) => !field.type)) return undefined;
  return { fields, construct: { kind: "lambda", params, body, type: functionType([], type) } };
}

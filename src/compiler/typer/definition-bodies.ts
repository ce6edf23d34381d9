/** Types a method's body and defaults, and checks a member against those that it overrides. */
import type { Expression, MethodDefinition, Span, Statement } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { ANY, UNIT } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { isAbstract, overriddenBy, resultOf } from "../model/members.ts";
import { conforms } from "../model/subtyping.ts";
import type { ClassSymbol, MemberSymbol, MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import type { Typed, TypedMethod } from "../model/typed-tree.ts";
import { ownType, paramType, type Type, UNKNOWN } from "../model/types.ts";
import { defaultOf } from "./arguments.ts";
import type { ArgumentList } from "./calls.ts";
import { construct } from "./construction.ts";
import { typeExpression } from "./expressions.ts";
import { withSymbols } from "./parameter-symbols.ts";
import { enclosingInstance } from "./references.ts";
import type { Context } from "./scope.ts";
import { spanOf } from "./tree-builders.ts";

function resultAsInherited(member: MemberSymbol, other: MemberSymbol): Type {
  const [ours, theirs] = [member, other].map((symbol) =>
    symbol.kind === "method" ? symbol.signature().typeParams : [],
  );
  return seenFrom(resultOf(other), ownType(member.owner as ClassSymbol), theirs, ours.map(paramType));
}

/** The type that the member which this one overrides declares. */
export function inheritedResult(member: MemberSymbol): Type | undefined {
  const [nearest] = overriddenBy(member);
  return nearest && resultAsInherited(member, nearest);
}

export function checkOverride(member: MemberSymbol, span: Span): void {
  if (member.owner?.kind !== "class" || member.name === "this") return;
  const overridden = overriddenBy(member);
  const [nearest] = overridden;
  if (!nearest) {
    // The library declares only what is called, so a member of its classes may be missing from it.
    const inheritsLibrary = member.owner
      .linearization()
      .some((ancestor) => ancestor.library?.module && !ancestor.fullName.match(/Product|Serializable/));
    if (member.is("override") && !inheritsLibrary)
      fail(
        span,
        `${member.name} overrides nothing`,
        "Check its name and parameters against the parent's, or remove override.",
      );
    return;
  }
  const from = `${nearest.name} of ${nearest.owner?.name}`;
  if (nearest.is("final")) fail(span, `${from} is final, so it cannot be overridden`);
  const isKnownConcrete = !isAbstract(nearest) && (!nearest.library || nearest.owner === ANY.symbol);
  if (isKnownConcrete && !member.is("override") && !isAbstract(member))
    fail(span, `this replaces ${from}, so it needs the word override`);
  if (member.kind === "method" && nearest.kind === "value" && !nearest.mutable && !nearest.library)
    fail(span, `${from} is a val, so only a val can override it`);
  const wanted = resultAsInherited(member, nearest);
  if (!conforms(resultOf(member), wanted))
    fail(span, `${from} is a ${typeText(wanted)}, but this is a ${typeText(resultOf(member))}`);
}

export function typeDefaults(method: MethodSymbol, outer: Context): Map<ValueSymbol, Typed> {
  const defaults = new Map<ValueSymbol, Typed>();
  let context: Context = { ...outer, method: undefined, deferred: true };
  for (const { params } of method.signature().paramLists) {
    for (const param of params) {
      const tree = defaultOf(method, param);
      if (tree) defaults.set(param, typeExpression(tree, context, param.type()));
    }
    context = withSymbols(context, params);
  }
  return defaults;
}

export function typeMethod(symbol: MethodSymbol, tree: MethodDefinition, outer: Context): TypedMethod {
  const defaults = typeDefaults(symbol, outer);
  const context = {
    ...withSymbols(outer, symbol.params),
    method: { symbol, declaresResult: tree.result !== undefined },
    deferred: false,
  };
  const body = tree.body as Expression;
  if (symbol.constructs)
    return { kind: "methodDefinition", symbol, defaults, ...typeFurtherConstructor(symbol, body, context) };
  const expected = tree.result ? symbol.result() : (inheritedResult(symbol) ?? UNKNOWN);
  return { kind: "methodDefinition", symbol, defaults, body: typeExpression(body, context, expected) };
}

function typeFurtherConstructor(
  symbol: MethodSymbol,
  body: Expression,
  context: Context,
): Pick<TypedMethod, "body" | "selfCall"> {
  const [first, ...rest]: Statement[] = body.kind === "Block" ? body.statements : [body];
  const lists: ArgumentList[] = [];
  let callee = first;
  for (; callee?.kind === "Apply"; callee = callee.callee) lists.unshift({ args: callee.args, span: callee });
  if (callee?.kind !== "This" || lists.length === 0)
    fail(body, "a further constructor must start by calling this(...)");
  const owner = symbol.owner as ClassSymbol;
  const invocation = { typeArgs: owner.typeParams.map(paramType), lists, span: first, context, expected: UNKNOWN };
  const selfCall = construct({ symbol: owner, outer: enclosingInstance(owner, context) }, invocation);
  return {
    selfCall,
    body: typeExpression({ ...spanOf(body), kind: "Block", statements: rest }, { ...context, method: undefined }, UNIT),
  };
}

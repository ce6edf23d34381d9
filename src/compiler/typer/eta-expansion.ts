/** Turns a method that lacks arguments into a function that takes them. */

import type { Expression, Span } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { asFunction, NOTHING } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { findMembers } from "../model/members.ts";
import type { MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import { lambdaOf, localValue, read, type Typed, withTemporary } from "../model/typed-tree.ts";
import { asClassType, isFullyDefined, type Type, UNKNOWN } from "../model/types.ts";
import { adapt } from "./adapt.ts";
import { type Invocation, invoke } from "./calls.ts";
import { libraryType } from "./library.ts";
import type { Reference } from "./references.ts";
import type { Context } from "./scope.ts";
import { spanOf } from "./tree-builders.ts";
import { quote } from "./typed-splices.ts";

function nextParams(method: MethodSymbol, { lists }: Invocation): readonly ValueSymbol[] | undefined {
  const list = method.signature().paramLists[lists.length];
  return list && !list.implicit ? list.params : undefined;
}

function takes(params: readonly ValueSymbol[] | undefined, count: number): boolean {
  if (!params) return false;
  return params.length === count || (params.at(-1)?.passing === "repeated" && count >= params.length - 1);
}

export function wantsFunction(methods: readonly MethodSymbol[], invocation: Invocation): boolean {
  if (invocation.asFunction) return methods.some((method) => nextParams(method, invocation));
  const shape = asFunction(invocation.expected);
  if (!shape) return false;
  const givesFunction = (method: MethodSymbol): boolean =>
    shape.params.length === 0 && asFunction(method.result()) !== undefined;
  return methods.some((method) => takes(nextParams(method, invocation), shape.params.length) && !givesFunction(method));
}

export function etaExpand(all: readonly MethodSymbol[], reference: Reference, invocation: Invocation): Typed {
  const { span, context, typeArgs } = invocation;
  const shape = asFunction(invocation.expected);
  const open = all.filter((method) => nextParams(method, invocation));
  const fitting = open.filter((method) => shape && takes(nextParams(method, invocation), shape.params.length));
  const methods = fitting.length > 0 ? fitting : open;
  const [method] = methods;
  const declared = nextParams(method, invocation) ?? [];
  const { typeParams, paramLists } = method.signature();
  const declaredType = (index: number): Type => {
    if (methods.length > 1)
      fail(
        span,
        `${method.name} is overloaded, so the function's parameter types must be written`,
        `Write (x: T) => ${method.name}(x).`,
      );
    const param = declared[Math.min(index, declared.length - 1)];
    return seenFrom(param.type(), reference.receiver?.type, typeParams, typeArgs ?? typeParams.map(() => NOTHING));
  };
  const wanted = shape && fitting.length > 0 ? shape.params : declared.map(() => UNKNOWN);
  const isSpread = (index: number): boolean => fitting.length === 0 && declared[index].passing === "repeated";
  const params = wanted.map((type, i) => {
    const known = isFullyDefined(type) ? type : declaredType(i);
    return localValue("x", isSpread(i) ? libraryType("scala.collection.Seq", known) : known);
  });
  const args = params.map((param, i): Expression => {
    const value = quote(read(param), span);
    return isSpread(i) ? { ...spanOf(span), kind: "Spread", value } : value;
  });
  const lists = [...invocation.lists, { args, span }];
  const expected = shape?.result ?? UNKNOWN;
  const asFunctionAgain = paramLists.slice(lists.length).some((list) => !list.implicit);
  const expand = (receiver?: Typed): Typed => {
    const call = invoke(
      { ...reference, symbols: methods, receiver },
      { ...invocation, lists, expected, asFunction: asFunctionAgain },
    );
    const body = adapt(call, expected, span, context);
    return lambdaOf(params, body);
  };
  const { receiver } = reference;
  return receiver && receiver.kind !== "super" ? withTemporary(receiver, expand) : expand(receiver);
}

/** The companion that a case class gets when it has none of its own is also the function that makes one. */
export function companionAsFunction(value: Typed, span: Span, context: Context): Typed | undefined {
  if (asClassType(value.type)?.symbol.annotation("derived") === undefined) return undefined;
  const methods = findMembers(value.type, "apply").filter((member) => member.kind === "method");
  if (methods.length === 0 || methods[0].signature().typeParams.length > 0) return undefined;
  return etaExpand(
    methods,
    { symbols: methods, receiver: value, span },
    { lists: [], span, context, expected: UNKNOWN },
  );
}

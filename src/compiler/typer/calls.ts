/** Types a name together with the type arguments and argument lists that follow it. */
import type { Expression, Span } from "../../../grammar/scala/syntax/tree.ts";
import { functionType } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import type { MemberSymbol, MethodSymbol } from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import type { Typed } from "../model/typed-tree.ts";
import { type Type, UNKNOWN, widen } from "../model/types.ts";
import { isReplacedApply } from "./class-symbols.ts";
import { typeCollectionConversion } from "./collection-conversion.ts";
import { etaExpand, wantsFunction } from "./eta-expansion.ts";
import { typeExpression } from "./expressions.ts";
import { typeInfix } from "./infix.ts";
import { typeOperator } from "./operators.ts";
import { applyOverloaded } from "./overloads.ts";
import {
  isName,
  nameSpan,
  qualifierValue,
  type Reference,
  readValue,
  resolveReference,
  typeQualifier,
} from "./references.ts";
import type { Context } from "./scope.ts";
import { findMember, selectMember } from "./selection.ts";
import { resolveType } from "./type-trees.ts";

export interface ArgumentList {
  readonly args: readonly Expression[];
  readonly span: Span;
}

/** Everything about a call but what is called. */
export interface Invocation {
  readonly typeArgs?: readonly Type[];
  readonly lists: readonly ArgumentList[];
  readonly span: Span;
  readonly context: Context;
  readonly expected: Type;
  /** Written `f _`. */
  readonly asFunction?: boolean;
}

export function typeCall(tree: Expression, context: Context, expected: Type, asFunction = false): Typed {
  const conversion = typeCollectionConversion(tree, context);
  if (conversion) return conversion;
  const lists: ArgumentList[] = [];
  let callee = tree;
  for (; callee.kind === "Apply"; callee = callee.callee)
    lists.unshift({ args: callee.args, span: { start: Math.min(callee.callee.end, callee.end - 1), end: callee.end } });
  const typeArgs = callee.kind === "TypeApply" ? callee.args.map((arg) => resolveType(arg, context)) : undefined;
  if (callee.kind === "TypeApply") callee = callee.callee;
  const invocation: Invocation = { typeArgs, lists, span: tree, context, expected, asFunction };
  if (callee.kind === "Parenthesized" && callee.inner.kind === "Infix" && /^(\/:|:\\)$/.test(callee.inner.operator))
    return typeInfix(callee.inner, context, expected, lists);
  if (!isName(callee)) return applyValue(typeExpression(callee, context, UNKNOWN), invocation);
  if (callee.kind !== "Select") return invoke(resolveReference(callee, context), invocation);
  const target = typeQualifier(callee.target, context);
  if (target.kind === "package") return invoke(resolveReference(callee, context), invocation);
  return invokeMember(target, callee.name, nameSpan(callee), invocation);
}

export function invokeMember(receiver: Typed, name: string, span: Span, invocation: Invocation): Typed {
  return (
    typeOperator(receiver, name, span, invocation) ??
    invoke(selectMember(receiver, name, span, invocation.context), invocation)
  );
}

export function invoke(reference: Reference, invocation: Invocation): Typed {
  const members = reference.symbols.filter((symbol) => symbol.kind !== "package") as MemberSymbol[];
  const [first] = reference.symbols;
  if (first.kind === "package" && members.length === 0) return qualifierValue(first, reference.span);
  const methods = members.filter(
    (member): member is MethodSymbol => member.kind === "method" && !isReplacedApply(member, members),
  );
  const value = members.find((member) => member.kind !== "method");
  const useValue = value && ((): Typed => applyValue(readValue(value, reference, invocation.context), invocation));
  if (useValue && (methods.length === 0 || invocation.lists.length === 0)) return useValue();
  if (wantsFunction(methods, invocation)) return etaExpand(methods, reference, invocation);
  return applyOverloaded(methods, reference, invocation, useValue);
}

/** Arguments after a value go to its `apply`. */
export function applyValue(value: Typed, invocation: Invocation): Typed {
  const { lists, typeArgs, context } = invocation;
  if (lists.length === 0 && !typeArgs) {
    return invocation.asFunction
      ? { kind: "lambda", params: [], body: value, type: functionType([], widen(value.type)) }
      : value;
  }
  const span = lists[0]?.span ?? invocation.span;
  const member = findMember(value, "apply", span, context);
  if (member) return invoke(member, invocation);
  const isClass = value.kind === "get" && value.symbol.kind === "object" && value.symbol.objectClass.companion;
  if (isClass) {
    const { name } = value.symbol;
    fail(invocation.span, `${name} is a class, so making one needs new`, `Write new ${name}(...).`, {
      from: name,
      to: `new ${name}`,
    });
  }
  return fail(
    span,
    `${typeText(widen(value.type))} does not take ${lists.length > 0 ? "arguments" : "type arguments"}`,
  );
}

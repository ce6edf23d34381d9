/** Finds and applies an implicit conversion, to reach a type or a member. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { asFunction, type FunctionShape, isExactly, NOTHING, NULL, numberName } from "../model/builtins.ts";
import { attempt, CompileError } from "../model/diagnostics.ts";
import { instantiate } from "../model/inference.ts";
import { findMembers, resultOf } from "../model/members.ts";
import { conforms, conformsWeakly, probe } from "../model/subtyping.ts";
import type { Typed } from "../model/typed-tree.ts";
import { type Type, UNKNOWN } from "../model/types.ts";
import { adaptDirectly } from "./adapt.ts";
import { invoke } from "./calls.ts";
import { companionAsFunction } from "./eta-expansion.ts";
import {
  candidatesInCompanions,
  candidatesInScope,
  type ImplicitCandidate,
  isShadowed,
  mostSpecificFirst,
} from "./implicit-candidates.ts";
import type { Context } from "./scope.ts";
import { quote } from "./typed-splices.ts";

/** The conversion's types, with variables for its type parameters if `open`. The result is asked for late, as it may be inferred. */
function conversionShape(
  { symbol, receiver }: ImplicitCandidate,
  open: boolean,
): { param: Type; result(): Type } | undefined {
  if (symbol.kind !== "method") {
    const shape: FunctionShape | undefined = asFunction(seenFrom(resultOf(symbol), receiver?.type));
    return shape?.params.length === 1 ? { param: shape.params[0], result: () => shape.result } : undefined;
  }
  const { typeParams, paramLists } = symbol.signature();
  if (paramLists[0]?.params.length !== 1 || paramLists[0].implicit) return undefined;
  const own = open ? typeParams : [];
  const variables = instantiate(own, receiver?.type);
  const see = (type: Type): Type => seenFrom(type, receiver?.type, own, variables);
  return { param: see(paramLists[0].params[0].type()), result: () => see(symbol.result()) };
}

function accepts(candidate: ImplicitCandidate, from: Type, isWanted: (result: Type) => boolean): boolean {
  const fits = (): boolean => {
    const shape = conversionShape(candidate, true);
    const conform = candidate.symbol.library ? conforms : conformsWeakly;
    return shape !== undefined && conform(from, shape.param) && isWanted(shape.result());
  };
  return probe(() => attempt(fits)) === true;
}

function isAsSpecific(a: ImplicitCandidate, b: ImplicitCandidate): boolean {
  return accepts(b, conversionShape(a, false)?.param ?? NOTHING, () => true);
}

interface Goal {
  readonly expected: Type;
  readonly related: readonly Type[];
  isWanted(result: Type): boolean;
}

function convert(value: Typed, goal: Goal, span: Span, context: Context): Typed | undefined {
  if (isExactly(value.type, NOTHING) || isExactly(value.type, NULL)) return undefined;
  const maker = companionAsFunction(value, span, context);
  if (maker && goal.isWanted(maker.type)) return maker;
  const firstOf = (candidates: readonly ImplicitCandidate[]): Typed | undefined => {
    for (const { symbol, receiver } of mostSpecificFirst(candidates, isAsSpecific)) {
      const invocation = { lists: [{ args: [quote(value, span)], span }], span, context, expected: goal.expected };
      const converted = attempt(() => invoke({ symbols: [symbol], receiver, span }, invocation));
      if (!(converted instanceof CompileError)) return converted;
    }
    return undefined;
  };
  const fits = (candidate: ImplicitCandidate): boolean => accepts(candidate, value.type, goal.isWanted);
  return (
    firstOf(candidatesInScope(context).filter((candidate) => fits(candidate) && !isShadowed(candidate, context))) ??
    firstOf(candidatesInCompanions([value.type, ...goal.related], context).filter(fits))
  );
}

export function viewToType(value: Typed, expected: Type, span: Span, context: Context): Typed | undefined {
  const isWanted = (result: Type): boolean => (numberName(result) ? conformsWeakly : conforms)(result, expected);
  const converted = convert(value, { expected, related: [expected], isWanted }, span, context);
  return converted && adaptDirectly(converted, expected);
}

export function viewWithMember(
  value: Typed,
  name: string,
  span: Span,
  context: Context,
  related: readonly Type[],
): Typed | undefined {
  const isWanted = (result: Type): boolean => findMembers(result, name).some((member) => !member.is("private"));
  return convert(value, { expected: UNKNOWN, related, isWanted }, span, context);
}

/** The types whose members a value gains through conversions. */
export function typesReachedByViews(value: Typed, context: Context): Type[] {
  const candidates = [...candidatesInScope(context), ...candidatesInCompanions([value.type], context)];
  const span = { start: 0, end: 0 };
  return mostSpecificFirst(
    candidates.filter((candidate) => accepts(candidate, value.type, () => true)),
    isAsSpecific,
  ).flatMap(({ symbol, receiver }) => {
    const invocation = { lists: [{ args: [quote(value, span)], span }], span, context, expected: UNKNOWN };
    const converted = attempt(() => invoke({ symbols: [symbol], receiver, span }, invocation));
    return converted instanceof CompileError ? [] : [converted.type];
  });
}

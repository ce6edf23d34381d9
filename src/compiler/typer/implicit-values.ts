/** Finds the value for an implicit parameter. */
import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import { seenFrom } from "../model/base-types.ts";
import { asFunction, functionType } from "../model/builtins.ts";
import { attempt, CompileError, fail } from "../model/diagnostics.ts";
import { instantiate, withoutVariables } from "../model/inference.ts";
import { resultOf } from "../model/members.ts";
import { conforms, probe } from "../model/subtyping.ts";
import { typeText } from "../model/type-text.ts";
import { localValue, read, type Typed } from "../model/typed-tree.ts";
import { isFullyDefined, settle, type Type } from "../model/types.ts";
import { adaptDirectly } from "./adapt.ts";
import { invoke } from "./calls.ts";
import {
  candidatesInCompanions,
  candidatesInScope,
  type ImplicitCandidate,
  isShadowed,
  mostSpecificFirst,
} from "./implicit-candidates.ts";
import { viewToType } from "./implicit-conversions.ts";
import type { Context } from "./scope.ts";
import { madeTag } from "./type-tags.ts";

/** Implicit definitions that need each other could otherwise expand for ever. */
const MAX_DEPTH = 8;

function provides({ symbol, receiver }: ImplicitCandidate, wanted: Type): boolean {
  const fits = (): boolean => {
    const signature = symbol.kind === "method" ? symbol.signature() : undefined;
    if (signature?.paramLists.some((list) => !list.implicit && list.params.length > 0)) return false;
    const typeParams = signature?.typeParams ?? [];
    return conforms(
      seenFrom(resultOf(symbol), receiver?.type, typeParams, instantiate(typeParams, receiver?.type)),
      wanted,
    );
  };
  return probe(() => attempt(fits)) === true;
}

const isAsSpecific = (a: ImplicitCandidate, b: ImplicitCandidate): boolean =>
  provides(b, seenFrom(resultOf(a.symbol), a.receiver?.type));

function firstOf(
  candidates: readonly ImplicitCandidate[],
  wanted: Type,
  span: Span,
  context: Context,
): Typed | undefined {
  const ordered = mostSpecificFirst(candidates, isAsSpecific);
  const [best, next] = ordered;
  const areRivals =
    next && [best, next].every(({ symbol }) => !symbol.library && symbol.kind !== "method") && isAsSpecific(next, best);
  if (areRivals)
    fail(
      span,
      `both ${best.symbol.name} and ${next.symbol.name} are implicit values of type ${typeText(wanted)}`,
      "Pass the one that you mean as an argument.",
    );
  for (const { symbol, receiver } of ordered) {
    const found = attempt(() =>
      invoke({ symbols: [symbol], receiver, span }, { lists: [], span, context, expected: wanted }),
    );
    if (!(found instanceof CompileError)) return adaptDirectly(found, wanted);
  }
  return undefined;
}

/** An implicit `A => B` is the identity where an A is a B, and otherwise a conversion. */
function conversionFunction(wanted: Type, span: Span, context: Context): Typed | undefined {
  const shape = asFunction(wanted);
  if (shape?.params.length !== 1 || !isFullyDefined(shape.params[0])) return undefined;
  const param = localValue("value", settle(shape.params[0]));
  const body = conforms(param.type(), shape.result)
    ? read(param)
    : viewToType(read(param), shape.result, span, context);
  return body && { kind: "lambda", params: [param], body, type: functionType([param.type()], body.type) };
}

/** Records on the type variables in `open` what the value that it finds says about them. */
export function findImplicit(open: Type, span: Span, outer: Context): Typed | undefined {
  const implicitDepth = (outer.implicitDepth ?? 0) + 1;
  if (implicitDepth > MAX_DEPTH) return undefined;
  const context = { ...outer, implicitDepth };
  const wanted = withoutVariables(open);
  const fits = (candidate: ImplicitCandidate): boolean => provides(candidate, wanted);
  const found =
    firstOf(
      candidatesInScope(context).filter((candidate) => fits(candidate) && !isShadowed(candidate, context)),
      wanted,
      span,
      context,
    ) ??
    madeTag(wanted, span, context) ??
    conversionFunction(wanted, span, context) ??
    firstOf(candidatesInCompanions([wanted], context).filter(fits), wanted, span, context);
  return found && conforms(found.type, open) ? found : undefined;
}

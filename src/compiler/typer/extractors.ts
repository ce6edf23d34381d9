/** Patterns that take a value apart: case classes, tuples, and objects with `unapply` or `unapplySeq`. */
import type { Expression, Pattern, Span } from "../../../grammar/scala/syntax/tree.ts";
import { baseType, classParts, seenFrom } from "../model/base-types.ts";
import { BOOLEAN, isExactly, tupleElements } from "../model/builtins.ts";
import { fail, plural } from "../model/diagnostics.ts";
import { instantiate, solveWidely } from "../model/inference.ts";
import { findMembers } from "../model/members.ts";
import { conforms, probe } from "../model/subtyping.ts";
import type { ClassSymbol, MethodSymbol } from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import { retype, type Typed } from "../model/typed-tree.ts";
import { classType, settle, type Type, type TypeVariable, UNKNOWN } from "../model/types.ts";
import { applyMethod } from "./application.ts";
import { typeExpression } from "./expressions.ts";
import { libraryClass } from "./library.ts";
import type { Matcher } from "./patterns.ts";
import { readValue } from "./references.ts";
import { callMember, literal, select } from "./tree-builders.ts";
import { quote } from "./typed-splices.ts";

/** Solves the variables of a pattern's type from what is known of the subject: `Some[?]` in `Option[Int]`. */
function inferFromSubject(open: Type, variables: readonly TypeVariable[], subject: Type): Type {
  if (!conforms(subject, open)) {
    for (const part of classParts(subject)) {
      const base = baseType(open, part.symbol);
      if (base) conforms(base, part);
    }
  }
  solveWidely(variables);
  return settle(open);
}

const isRest = (pattern: Pattern | undefined): boolean =>
  pattern?.kind === "PatternRest" || (pattern?.kind === "PatternBind" && pattern.pattern.kind === "PatternRest");

const asSeq = (value: Typed): Typed =>
  retype(value, baseType(value.type, libraryClass("scala.collection.Seq")) ?? value.type);

function matchSequence(matcher: Matcher, patterns: readonly Pattern[], sequence: Typed, span: Span): void {
  const last = patterns.at(-1);
  const fixed = isRest(last) ? patterns.slice(0, -1) : patterns;
  const held = quote(matcher.hold(sequence), span);
  const int = (value: number): Expression => literal(span, { type: "Int", value });
  const part = (name: string, index: number): Typed =>
    matcher.hold(typeExpression(callMember(held, name, int(index)), matcher.context, UNKNOWN));
  matcher.test(callMember(callMember(held, "lengthCompare", int(fixed.length)), isRest(last) ? ">=" : "==", int(0)));
  for (const [i, pattern] of fixed.entries()) matcher.match(pattern, part("apply", i));
  if (last?.kind === "PatternBind" && isRest(last))
    matcher.match({ ...last, pattern: { ...last, kind: "PatternWildcard" } }, asSeq(part("drop", fixed.length)));
}

/** With `endsInSequence`, the last part is a sequence that takes all the patterns that are left. */
function matchParts(
  matcher: Matcher,
  patterns: readonly Pattern[],
  parts: readonly Typed[],
  endsInSequence: boolean,
  name: string,
  span: Span,
): void {
  const fixed = endsInSequence ? parts.slice(0, -1) : parts;
  if (endsInSequence ? patterns.length < fixed.length : patterns.length !== fixed.length) {
    fail(span, `${name} has ${plural(fixed.length, "part")}, but this pattern has ${patterns.length}`);
  }
  fixed.forEach((part, i) => {
    if (patterns[i].kind !== "PatternWildcard") matcher.match(patterns[i], matcher.hold(part));
  });
  if (endsInSequence) matchSequence(matcher, patterns.slice(fixed.length), parts[parts.length - 1], span);
}

export function matchCaseClass(
  matcher: Matcher,
  symbol: ClassSymbol,
  patterns: readonly Pattern[],
  subject: Typed,
  span: Span,
): Typed {
  const variables = instantiate(symbol.typeParams);
  const type =
    baseType(subject.type, symbol) ?? inferFromSubject(classType(symbol, variables), variables, subject.type);
  const receiver = matcher.narrow(type, subject, span);
  const fields = symbol.contents().caseFields;
  const parts = fields.map((field) => readValue(field, { symbols: [field], receiver, span }, matcher.context));
  matchParts(matcher, patterns, parts, fields.at(-1)?.passing === "repeated", symbol.name, span);
  return receiver;
}

export function matchExtractor(
  matcher: Matcher,
  tree: Expression,
  patterns: readonly Pattern[],
  subject: Typed,
  span: Span,
): Typed {
  const { context } = matcher;
  const extractor = typeExpression(tree, context, UNKNOWN);
  const methods = ["unapply", "unapplySeq"]
    .flatMap((name) => findMembers(extractor.type, name))
    .filter((member) => member.kind === "method");
  const caseClass = classParts(extractor.type)[0].symbol.companion;
  if (methods.length === 0 && caseClass?.is("case")) return matchCaseClass(matcher, caseClass, patterns, subject, span);
  const input = (method: MethodSymbol): { type: Type; typeArgs: Type[] } => {
    const { typeParams } = method.signature();
    const variables = instantiate(typeParams, extractor.type);
    const open = seenFrom(method.params[0].type(), extractor.type, typeParams, variables);
    return { type: inferFromSubject(open, variables, subject.type), typeArgs: variables.map(settle) };
  };
  const usable = methods.filter((method) => method.params.length > 0);
  const method = usable.find((option) => probe(() => conforms(subject.type, input(option).type))) ?? usable[0];
  if (!method)
    fail(
      tree,
      `${typeText(extractor.type)} cannot be used as a pattern`,
      "Only a case class, or an object with unapply, can.",
    );
  const { type, typeArgs } = input(method);
  const narrowed = matcher.narrow(type, subject, span);
  const invocation = { typeArgs, lists: [{ args: [quote(narrowed, span)], span }], span, context, expected: UNKNOWN };
  const result = matcher.hold(applyMethod(method, { symbols: [method], receiver: extractor, span }, invocation));
  const name = tree.kind === "Identifier" || tree.kind === "Select" ? tree.name : method.name;
  const member = (of: Typed, memberName: string): Typed =>
    typeExpression(select(quote(of, span), memberName), context, UNKNOWN);
  if (isExactly(result.type, BOOLEAN)) {
    matcher.test(quote(result, span));
    matchParts(matcher, patterns, [], false, name, span);
    return narrowed;
  }
  matcher.test(select(select(quote(result, span), "isEmpty"), "unary_!"));
  const content = matcher.hold(member(result, "get"));
  const isSequence = method.name === "unapplySeq";
  const elements = isSequence || patterns.length > 1 ? tupleElements(content.type) : undefined;
  matchParts(
    matcher,
    patterns,
    elements?.map((_, i) => member(content, `_${i + 1}`)) ?? [content],
    isSequence,
    name,
    span,
  );
  return probe(() => conforms(subject.type, type)) ? subject : narrowed;
}

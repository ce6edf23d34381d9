/** Turns a pattern into the tests and bindings that match it. */
import type { Expression, Pattern, Span } from "../../../grammar/scala/syntax/tree.ts";
import { classParts, derivesFrom } from "../model/base-types.ts";
import { ANY, BOOLEAN, isPrimitive, NOTHING, NULL, numberName } from "../model/builtins.ts";
import { fail } from "../model/diagnostics.ts";
import { conforms, probe } from "../model/subtyping.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { typeText } from "../model/type-text.ts";
import { localValue, type PatternStep, read, retype, type Typed } from "../model/typed-tree.ts";
import { asClassType, intersection, type Type, UNKNOWN, widen } from "../model/types.ts";
import { typeExpression } from "./expressions.ts";
import { matchCaseClass, matchExtractor } from "./extractors.ts";
import { libraryClass } from "./library.ts";
import type { Context } from "./scope.ts";
import { callMember } from "./tree-builders.ts";
import { checkArity, resolveType } from "./type-trees.ts";
import { quote } from "./typed-splices.ts";

export function typePattern(
  pattern: Pattern,
  subject: Typed,
  context: Context,
): { steps: PatternStep[]; bound: ValueSymbol[] } {
  const matcher = new Matcher(context);
  matcher.match(pattern, subject);
  return matcher;
}

/** Whether no value can have both types: two classes, or a final one and a trait, neither derived from the other. */
function areDisjoint(a: Type, b: Type): boolean {
  const [ours, theirs] = [asClassType(a)?.symbol, asClassType(b)?.symbol];
  if (!ours || !theirs || ours.derivesFrom(theirs) || theirs.derivesFrom(ours)) return false;
  if ([ours, theirs].some((symbol) => symbol === NOTHING.symbol || symbol === NULL.symbol)) return false;
  if (isPrimitive(a) || isPrimitive(b)) return true;
  // The library's hierarchy is simpler than Scala's, so only what is certain there is refused.
  const isClosed = [ours, theirs].some(
    (symbol) => symbol.fullName === "java.lang.String" || (!symbol.library && symbol.is("final")),
  );
  return (
    isClosed || [ours, theirs].every((symbol) => symbol.form !== "trait" && (!symbol.library || symbol.is("case")))
  );
}

export class Matcher {
  readonly steps: PatternStep[] = [];
  readonly bound: ValueSymbol[] = [];

  constructor(readonly context: Context) {}

  /** Gives the subject under the type that it is known to have once the pattern has matched. */
  match(pattern: Pattern, subject: Typed): Typed {
    switch (pattern.kind) {
      case "PatternWildcard":
        return subject;
      case "PatternBind": {
        const value = this.match(pattern.pattern, subject);
        if (this.bound.some(({ name }) => name === pattern.name))
          fail(pattern, `${pattern.name} is bound twice in this pattern`);
        const symbol = localValue(pattern.name, widen(value.type));
        this.bound.push(symbol);
        this.steps.push({ kind: "bind", symbol, value });
        return value;
      }
      case "PatternTyped":
        return this.matchType(resolveType(pattern.type, this.context), subject, pattern);
      case "PatternValue":
        this.matchValue(pattern.value, subject);
        return subject;
      case "PatternTuple":
        checkArity(pattern.elements.length, pattern, "tuple");
        return matchCaseClass(
          this,
          libraryClass(`scala.Tuple${pattern.elements.length}`),
          pattern.elements,
          subject,
          pattern,
        );
      case "PatternExtractor":
        return matchExtractor(this, pattern.extractor, pattern.args, subject, pattern);
      case "PatternAlternatives": {
        const options = pattern.alternatives.map((alternative) => typePattern(alternative, subject, this.context));
        if (options.some(({ bound }) => bound.length > 0))
          fail(pattern, "a pattern with | cannot bind a name", "Use _ in its place.");
        this.steps.push({ kind: "either", options: options.map(({ steps }) => steps) });
        return subject;
      }
      case "PatternRest":
        return fail(pattern, "_* can only end the pattern of a sequence");
    }
  }

  test(condition: Expression): void {
    this.steps.push({ kind: "test", condition: typeExpression(condition, this.context, BOOLEAN) });
  }

  /** Evaluates a part of the subject once. */
  hold(value: Typed): Typed {
    const symbol = localValue("part", widen(value.type));
    this.steps.push({ kind: "bind", symbol, value });
    return read(symbol);
  }

  /** Tests that the subject has this type and is not null. */
  narrow(type: Type, subject: Typed, span: Span): Typed {
    if (areDisjoint(subject.type, type))
      fail(span, `this pattern is for ${typeText(type)}, and can never match ${typeText(widen(subject.type))}`);
    const isCertain = probe(() => conforms(subject.type, type));
    if (!isCertain || !isPrimitive(subject.type)) {
      this.steps.push({
        kind: "test",
        condition: { kind: "instanceOf", value: subject, tested: isCertain ? ANY : type, type: BOOLEAN },
      });
    }
    return retype(subject, type);
  }

  private matchType(type: Type, subject: Typed, span: Span): Typed {
    const narrowed = this.narrow(type, subject, span);
    const [part] = classParts(subject.type);
    const keepsBoth =
      !isPrimitive(type) &&
      asClassType(subject.type) &&
      !derivesFrom(type, part.symbol) &&
      !derivesFrom(subject.type, classParts(type)[0].symbol);
    return keepsBoth ? retype(narrowed, intersection([widen(subject.type), type])) : narrowed;
  }

  private matchValue(tree: Expression, subject: Typed): void {
    const value = typeExpression(tree, this.context, UNKNOWN);
    if (
      !(numberName(value.type) && numberName(subject.type)) &&
      tree.kind === "Literal" &&
      areDisjoint(subject.type, value.type)
    ) {
      fail(tree, `type mismatch: found ${typeText(value.type)}, required ${typeText(widen(subject.type))}`);
    }
    this.test(callMember(quote(value, tree), "==", quote(subject, tree)));
  }
}

/** The grammar of patterns. */
import { isVariableName } from "../lexer/characters.ts";
import { endOf, nameOf, T, type Token } from "../lexer/tokens.ts";
import type { Expression, Pattern, Span } from "../syntax/tree.ts";
import type { Rule } from "./base.ts";
import { groupOperations } from "./precedence.ts";
import { TypeRules } from "./types.ts";

function infixPattern(left: Pattern, operator: Token, right: Pattern): Pattern {
  const span = { start: operator.startOffset, end: endOf(operator) };
  const extractor: Expression = { kind: "Identifier", name: nameOf(operator), ...span };
  return { kind: "PatternExtractor", extractor, args: [left, right], start: left.start, end: right.end };
}

export function variablePattern(name: string, { start, end }: Span): Pattern {
  return { kind: "PatternBind", name, pattern: { kind: "PatternWildcard", start, end }, start, end };
}

/** The name, when a pattern is nothing more. Before `=`, `<-` or `@` it is bound even if it has a capital. */
export function soleName(pattern: Pattern): string | undefined {
  if (pattern.kind === "PatternBind" && pattern.pattern.kind === "PatternWildcard") return pattern.name;
  return pattern.kind === "PatternValue" && pattern.value.kind === "Identifier" ? pattern.value.name : undefined;
}

const valuePattern = (value: Expression): Pattern => ({
  kind: "PatternValue",
  value,
  start: value.start,
  end: value.end,
});

export abstract class PatternRules extends TypeRules {
  protected readonly pattern: Rule<Pattern> = this.RULE("pattern", (): Pattern => {
    const start = this.here();
    const alternatives = [this.SUBRULE(this.typedPattern)];
    this.MANY({
      GATE: () => this.atName("|"),
      DEF: () => {
        this.CONSUME(T.Name);
        alternatives.push(this.SUBRULE1(this.typedPattern));
      },
    });
    if (alternatives.length === 1) return alternatives[0];
    return { kind: "PatternAlternatives", alternatives, ...this.from(start) };
  });

  protected readonly typedPattern = this.RULE("typedPattern", (): Pattern => {
    const start = this.here();
    const pattern = this.SUBRULE(this.boundPattern);
    const type = this.OPTION(() => {
      this.CONSUME(T.Colon);
      return this.SUBRULE(this.compoundType);
    });
    if (!type || this.RECORDING_PHASE) return pattern;
    const typed: Pattern = { kind: "PatternTyped", type, ...this.from(start) };
    if (pattern.kind === "PatternWildcard") return typed;
    const name = soleName(pattern) ?? this.refuse("only a name or _ can be given a type in a pattern", pattern);
    return { kind: "PatternBind", name, pattern: typed, ...this.from(start) };
  });

  protected readonly boundPattern = this.RULE("boundPattern", (): Pattern => {
    const start = this.here();
    const left = this.SUBRULE(this.infixPattern);
    const pattern = this.OPTION(() => {
      this.CONSUME(T.At);
      return this.SUBRULE1(this.infixPattern);
    });
    if (!pattern || this.RECORDING_PHASE) return left;
    if (left.kind === "PatternWildcard") return pattern;
    const name = soleName(left) ?? this.refuse("only a name can stand before @", left);
    return { kind: "PatternBind", name, pattern, ...this.from(start) };
  });

  private readonly infixPattern = this.RULE("infixPattern", (): Pattern => {
    const operands = [this.SUBRULE(this.simplePattern)];
    const operators: Token[] = [];
    this.MANY({
      GATE: () => !this.atName("|"),
      DEF: () => {
        operators.push(this.CONSUME(T.Name));
        operands.push(this.SUBRULE1(this.simplePattern));
      },
    });
    return operators.length === 0 ? operands[0] : groupOperations(operands, operators, infixPattern);
  });

  private readonly simplePattern = this.RULE("simplePattern", (): Pattern => {
    const start = this.here();
    if (this.at(T.InterpolationStart)) {
      this.refuse("an interpolated string as a pattern is not supported", { start, end: endOf(this.LA(1)) });
    }
    return this.OR<Pattern>({
      ERR_MSG: "a name or a pattern",
      DEF: [
        { GATE: () => this.atNegativeNumber(), ALT: () => valuePattern(this.SUBRULE(this.negativeNumber)) },
        { ALT: () => this.SUBRULE(this.namedPattern) },
        { ALT: () => valuePattern(this.SUBRULE(this.literal)) },
        {
          ALT: () => {
            this.CONSUME(T.Underscore);
            const isRest = this.atName("*") && this.at(T.RightParen, 2);
            this.OPTION({ GATE: () => isRest, DEF: () => this.CONSUME(T.Name) });
            return { kind: isRest ? "PatternRest" : "PatternWildcard", ...this.from(start) };
          },
        },
        {
          ALT: () => {
            const elements = this.SUBRULE(this.patternArguments);
            const span = this.from(start);
            if (elements.length === 0) return valuePattern({ kind: "Literal", constant: { type: "Unit" }, ...span });
            return elements.length === 1 ? elements[0] : { kind: "PatternTuple", elements, ...span };
          },
        },
      ],
    });
  });

  private readonly namedPattern = this.RULE("namedPattern", (): Pattern => {
    const first = this.LA(1);
    const start = first.startOffset;
    const name = this.SUBRULE(this.pathStep);
    let path: Expression =
      first.tokenType === T.This
        ? { kind: "This", ...this.from(start) }
        : { kind: "Identifier", name, ...this.from(start) };
    this.MANY(() => {
      this.CONSUME(T.Dot);
      const nameStart = this.here();
      path = { kind: "Select", target: path, name: this.SUBRULE(this.identifier), nameStart, ...this.from(start) };
    });
    const args = this.OPTION(() => this.SUBRULE(this.patternArguments));
    if (args) return { kind: "PatternExtractor", extractor: path, args, ...this.from(start) };
    return path.kind === "Identifier" && isVariableName(first.image) ? variablePattern(name, path) : valuePattern(path);
  });

  private readonly patternArguments = this.RULE("patternArguments", (): Pattern[] => {
    const patterns: Pattern[] = [];
    this.CONSUME(T.LeftParen);
    this.MANY_SEP({ SEP: T.Comma, DEF: () => patterns.push(this.SUBRULE(this.pattern)) });
    this.CONSUME(T.RightParen);
    return patterns;
  });
}

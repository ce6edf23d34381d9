/** The grammar of operands (names, calls, blocks, strings) and of the operators between them. */
import type { TokenType } from "chevrotain";
import { isLetter } from "../lexer/characters.ts";
import { endOf, nameOf, T, type Token } from "../lexer/tokens.ts";
import type { CaseClause, Expression, Select, Span, TypeTree } from "../syntax/tree.ts";
import type { Rule } from "./base.ts";
import { PatternRules } from "./patterns.ts";
import { Placeholders } from "./placeholders.ts";
import { groupOperations } from "./precedence.ts";

// biome-ignore format: a list of words
const STARTS_EXPRESSION: ReadonlySet<TokenType> = new Set([
  T.Name, T.Number, T.Character, T.Text, T.Symbol, T.WordLiteral, T.InterpolationStart, T.This, T.Super, T.New,
  T.Underscore, T.LeftParen, T.LeftBrace, T.If, T.For, T.Try, T.While, T.Do, T.Return, T.Throw,
]);

function select(target: Expression, name: Token): Select {
  const span = { start: target.start, end: endOf(name) };
  return { kind: "Select", target, name: nameOf(name), nameStart: name.startOffset, ...span };
}

function operation(left: Expression, operator: Token, right: Expression, types?: TypeTree[]): Expression {
  const span = { start: left.start, end: right.end };
  const name = nameOf(operator);
  if (!types) return { kind: "Infix", left, operator: name, operatorStart: operator.startOffset, right, ...span };
  const [receiver, argument] = name.endsWith(":") ? [right, left] : [left, right];
  const callee: Expression = { kind: "TypeApply", callee: select(receiver, operator), args: types, ...span };
  return { kind: "Apply", callee, args: argument.kind === "Tuple" ? argument.elements : [argument], ...span };
}

function parenthesized(elements: Expression[], span: Span): Expression {
  if (elements.length === 0) return { kind: "Literal", constant: { type: "Unit" }, ...span };
  if (elements.length === 1) return { kind: "Parenthesized", inner: elements[0], ...span };
  return { kind: "Tuple", elements, ...span };
}

export abstract class OperandRules extends PatternRules {
  protected abstract readonly caseClauses: Rule<CaseClause[]>;
  protected placeholders = new Placeholders();

  private startsExpression(distance: number): boolean {
    return STARTS_EXPRESSION.has(this.LA(distance).tokenType);
  }

  /** Whether the operator that comes next has something on its right, on this line or the following one. */
  private atInfixOperator(): boolean {
    if (this.at(T.Newline, 2)) return !this.LA(2).payload && this.startsExpression(3);
    return this.startsExpression(2) || this.at(T.LeftBracket, 2);
  }

  protected readonly operations = this.RULE("operations", (): Expression => {
    const operands = [this.SUBRULE(this.prefixed)];
    const operators: Token[] = [];
    let typeArguments: Map<Token, TypeTree[]> | undefined;
    this.MANY({
      GATE: () => this.atInfixOperator(),
      DEF: () => {
        const operator = this.CONSUME(T.Name);
        operators.push(operator);
        this.OPTION(() => {
          typeArguments = (typeArguments ?? new Map()).set(operator, this.SUBRULE(this.typeArguments));
        });
        this.skipNewlines();
        operands.push(this.SUBRULE1(this.prefixed));
      },
    });
    const grouped =
      operators.length === 0
        ? operands[0]
        : groupOperations(operands, operators, (left, op, right) => operation(left, op, right, typeArguments?.get(op)));
    return this.OPTION1(() => select(grouped, this.CONSUME1(T.Name))) ?? grouped;
  });

  private atPrefixOperator(): boolean {
    const { image } = this.LA(1);
    return image.length === 1 && "+-!~".includes(image) && this.startsExpression(2) && !this.atNegativeNumber();
  }

  private readonly prefixed = this.RULE("prefixed", (): Expression => {
    const operator = this.OPTION({ GATE: () => this.atPrefixOperator(), DEF: () => this.CONSUME(T.Name) });
    const target = this.SUBRULE(this.chain);
    if (!operator) return target;
    const start = operator.startOffset;
    return { kind: "Select", target, name: `unary_${operator.image}`, nameStart: start, ...this.from(start) };
  });

  /** An operand with its selections and argument lists. */
  private readonly chain = this.RULE("chain", (): Expression => {
    const start = this.here();
    let takesArguments = !this.at(T.New) && !this.at(T.LeftBrace);
    let result = this.SUBRULE(this.atom);
    if (takesArguments) this.skipNewlineBefore(T.LeftBrace);
    this.MANY({
      GATE: () => takesArguments || this.at(T.Dot),
      DEF: () => {
        result = this.SUBRULE(this.suffix, { ARGS: [result, start] });
        takesArguments = true;
        this.skipNewlineBefore(T.LeftBrace);
      },
    });
    const methodValue = this.OPTION((): Expression => {
      this.CONSUME(T.Underscore);
      return { kind: "MethodValue", method: result, ...this.from(start) };
    });
    return methodValue ?? result;
  });

  private readonly suffix = this.RULE(
    "suffix",
    (callee: Expression, start: number): Expression =>
      this.OR<Expression>([
        {
          ALT: () => {
            this.CONSUME(T.Dot);
            const name = this.CONSUME(T.Name);
            return this.ACTION(() => select(callee, name));
          },
        },
        { ALT: () => ({ kind: "Apply", callee, args: this.SUBRULE(this.argumentList), ...this.from(start) }) },
        { ALT: () => ({ kind: "Apply", callee, args: [this.SUBRULE(this.braces)], ...this.from(start) }) },
        { ALT: () => ({ kind: "TypeApply", callee, args: this.SUBRULE(this.typeArguments), ...this.from(start) }) },
      ]),
  );

  protected readonly argumentList = this.RULE("argumentList", (): Expression[] => {
    const args: Expression[] = [];
    this.CONSUME(T.LeftParen);
    this.MANY_SEP({ SEP: T.Comma, DEF: () => args.push(this.SUBRULE(this.expression)) });
    this.CONSUME(T.RightParen);
    return args;
  });

  private refuseXml(): void {
    const [first, second] = [this.LA(1), this.LA(2)];
    const opensTag = first.image === "<" && second.startOffset === endOf(first) && isLetter(second.image.charCodeAt(0));
    if (opensTag) this.refuse("XML literals are not supported", { start: first.startOffset, end: endOf(second) });
  }

  private readonly atom: Rule<Expression> = this.RULE("atom", (): Expression => {
    const start = this.here();
    this.refuseXml();
    return this.OR<Expression>({
      ERR_MSG: "an expression",
      DEF: [
        { GATE: () => this.atNegativeNumber(), ALT: () => this.SUBRULE(this.negativeNumber) },
        {
          GATE: () => !(this.at(T.Dot, 2) && this.at(T.This, 3)),
          ALT: () => ({ kind: "Identifier", name: nameOf(this.CONSUME(T.Name)), ...this.from(start) }),
        },
        { ALT: () => this.SUBRULE(this.literal) },
        { ALT: () => parenthesized(this.SUBRULE(this.argumentList), this.from(start)) },
        { ALT: () => this.SUBRULE(this.braces) },
        { ALT: () => this.SUBRULE(this.interpolation) },
        { ALT: () => this.SUBRULE(this.selfReference) },
        {
          ALT: () => {
            this.CONSUME(T.Underscore);
            return this.placeholders.add(this.from(start));
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.New);
            return { kind: "New", template: this.SUBRULE(this.template), ...this.from(start) };
          },
        },
      ],
    });
  });

  /** `this`, `Outer.this`, `super.name` or `super[Mixin].name`. */
  private readonly selfReference = this.RULE("selfReference", (): Expression => {
    const start = this.here();
    return this.OR<Expression>([
      {
        ALT: () => {
          const qualifier = this.OPTION(() => {
            const name = this.SUBRULE(this.identifier);
            this.CONSUME(T.Dot);
            return name;
          });
          this.CONSUME(T.This);
          return { kind: "This", qualifier, ...this.from(start) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.Super);
          const mixin = this.OPTION1(() => {
            this.CONSUME(T.LeftBracket);
            const name = this.SUBRULE1(this.identifier);
            this.CONSUME(T.RightBracket);
            return name;
          });
          const target: Expression = { kind: "Super", mixin, ...this.from(start) };
          this.CONSUME1(T.Dot);
          return select(target, this.CONSUME(T.Name));
        },
      },
    ]);
  });

  protected readonly braces = this.RULE("braces", (): Expression => {
    const start = this.CONSUME(T.LeftBrace).startOffset;
    return this.SUBRULE(this.restOfBraces, { ARGS: [start] });
  });

  private readonly restOfBraces = this.RULE("restOfBraces", (start: number): Expression => {
    const content = this.OR([
      { ALT: () => ({ kind: "Cases", cases: this.SUBRULE(this.caseClauses) }) },
      { ALT: () => ({ kind: "Block", statements: this.SUBRULE(this.statements, { ARGS: ["block"] }) }) },
    ]);
    this.CONSUME(T.RightBrace);
    return { ...content, ...this.from(start) };
  });

  private readonly interpolation = this.RULE("interpolation", (): Expression => {
    const opening = this.CONSUME(T.InterpolationStart);
    const parts = [""];
    const args: Expression[] = [];
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            const { image } = this.CONSUME(T.InterpolationText);
            parts[parts.length - 1] += image === "$$" ? "$" : image;
          },
        },
        {
          ALT: () => {
            args.push(this.SUBRULE(this.splice));
            parts.push("");
          },
        },
      ]),
    );
    this.CONSUME(T.InterpolationEnd);
    const interpolator = opening.image.slice(0, opening.image.indexOf('"'));
    return { kind: "Interpolation", interpolator, parts, args, ...this.from(opening.startOffset) };
  });

  private readonly splice = this.RULE("splice", (): Expression => {
    const start = this.here() + 1;
    return this.OR<Expression>([
      {
        ALT: () => {
          const name = this.CONSUME(T.InterpolatedName).image.slice(1);
          if (name === "this") return { kind: "This", ...this.from(start) };
          return { kind: "Identifier", name, ...this.from(start) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.SpliceStart);
          return this.SUBRULE(this.restOfBraces, { ARGS: [start] });
        },
      },
    ]);
  });
}

/**
 * What every layer of the parser shares. The layers are one class cut by subject: types, patterns, operands,
 * expressions, signatures, definitions, statements. Chevrotain first runs each rule on dummy values to record the
 * grammar, so code that looks inside a result goes in `ACTION`.
 */

import { EmbeddedActionsParser, type ParserMethod, type TokenType } from "chevrotain";
import { FirstTokenLookahead } from "../../first-token-lookahead.ts";
import { constantOf } from "../lexer/literals.ts";
import { endOf, nameOf, T, type Token, vocabulary } from "../lexer/tokens.ts";
import { IllegalSyntax } from "../syntax/illegal-syntax.ts";
import type { Annotation, Expression, Literal, Span, Statement, Template } from "../syntax/tree.ts";
import { expectations } from "./syntax-errors.ts";

export type Rule<Result, Args extends unknown[] = []> = ParserMethod<Args, Result>;
/** Where an expression stands, which decides how far a lambda's body and an ascribed type reach. */
export type ExpressionLocation = "local" | "block" | "template";

export abstract class BaseRules extends EmbeddedActionsParser {
  protected abstract readonly expression: Rule<Expression, [place?: ExpressionLocation]>;
  protected abstract readonly annotation: Rule<Annotation>;
  protected abstract readonly statements: Rule<Statement[], [place: ExpressionLocation]>;
  protected abstract readonly template: Rule<Template>;
  protected abstract readonly templateBody: Rule<Omit<Template, "parents">>;

  constructor() {
    super(vocabulary, {
      // Checking the grammar takes longer than a script does, and it cannot see what the gates decide.
      skipValidations: true,
      lookaheadStrategy: new FirstTokenLookahead(),
      errorMessageProvider: expectations,
    });
  }

  protected at(type: TokenType, distance = 1): boolean {
    return this.LA(distance).tokenType === type;
  }

  protected atName(image: string, distance = 1): boolean {
    return this.at(T.Name, distance) && this.LA(distance).image === image;
  }

  /** Where the next token starts. */
  protected here(): number {
    return this.LA(1).startOffset;
  }

  /** From `start` to the end of the last token read. */
  protected from(start: number): Span {
    return { start, end: endOf(this.LA(0)) };
  }

  protected refuse(message: string, span: Span): never {
    throw new IllegalSyntax(message, { start: span.start, end: span.end });
  }

  protected skipNewlines(): void {
    if (this.at(T.Newline)) this.SKIP_TOKEN();
  }

  /** Passes one line end, but not a blank line, when `type` comes after it. */
  protected skipNewlineBefore(type: TokenType): void {
    if (this.at(T.Newline) && !this.LA(1).payload && this.at(type, 2)) this.SKIP_TOKEN();
  }

  protected readonly identifier = this.RULE("identifier", (): string => nameOf(this.CONSUME(T.Name)));

  protected readonly nameOrWildcard = this.RULE("nameOrWildcard", (): string =>
    this.OR({
      ERR_MSG: "a name",
      DEF: [{ ALT: () => this.SUBRULE(this.identifier) }, { ALT: () => this.CONSUME(T.Underscore).image }],
    }),
  );

  protected readonly literal = this.RULE("literal", (negative?: boolean): Literal => {
    const start = negative ? this.LA(0).startOffset : this.here();
    const token: Token = this.OR([
      { ALT: () => this.CONSUME(T.Number) },
      { ALT: () => this.CONSUME(T.Text) },
      { ALT: () => this.CONSUME(T.WordLiteral) },
      { ALT: () => this.CONSUME(T.Character) },
      { ALT: () => this.CONSUME(T.Symbol) },
    ]);
    return { kind: "Literal", constant: this.ACTION(() => constantOf(token, negative === true)), ...this.from(start) };
  });

  protected atNegativeNumber(): boolean {
    return this.atName("-") && this.at(T.Number, 2);
  }

  protected readonly negativeNumber = this.RULE("negativeNumber", (): Literal => {
    this.CONSUME(T.Name);
    return this.SUBRULE(this.literal, { ARGS: [true] });
  });
}

/** The grammar of whole expressions: control structures, lambdas, assignments and ascriptions. */
import { nameOf, T } from "../lexer/tokens.ts";
import type { CaseClause, Enumerator, Expression, LambdaParam, Statement } from "../syntax/tree.ts";
import type { ExpressionLocation, Rule } from "./base.ts";
import { OperandRules } from "./operands.ts";
import { soleName, variablePattern } from "./patterns.ts";

const isExpression = (statement: Statement): statement is Expression =>
  !statement.kind.endsWith("Definition") && statement.kind !== "Import" && statement.kind !== "Package";

/** What `catch handler` stands for. */
function handlerCase(handler: Expression): CaseClause {
  const span = { start: handler.start, end: handler.end };
  const name = "caught$";
  const call = (callee: Expression): Expression => ({
    kind: "Apply",
    callee,
    args: [{ kind: "Identifier", name, ...span }],
    ...span,
  });
  const guard = call({ kind: "Select", target: handler, name: "isDefinedAt", nameStart: span.start, ...span });
  return { kind: "Case", pattern: variablePattern(name, span), guard, body: call(handler), ...span };
}

export abstract class ExpressionRules extends OperandRules {
  protected readonly expression: Rule<Expression, [place?: ExpressionLocation]> = this.RULE(
    "expression",
    (place: ExpressionLocation = "local"): Expression => {
      const mark = this.placeholders.mark;
      const result = this.OR<Expression>({
        ERR_MSG: "an expression",
        DEF: [
          { ALT: () => this.SUBRULE(this.operationsAndRest, { ARGS: [place] }) },
          { ALT: () => this.SUBRULE(this.conditional) },
          { ALT: () => this.SUBRULE(this.comprehension) },
          { ALT: () => this.SUBRULE(this.whileLoop) },
          { ALT: () => this.SUBRULE(this.doLoop) },
          { ALT: () => this.SUBRULE(this.attempt) },
          { ALT: () => this.SUBRULE(this.jump) },
          { ALT: () => this.SUBRULE(this.implicitLambda, { ARGS: [place] }) },
        ],
      });
      return this.RECORDING_PHASE ? result : this.placeholders.bind(mark, result);
    },
  );

  private readonly operationsAndRest = this.RULE("operationsAndRest", (place: ExpressionLocation): Expression => {
    const start = this.here();
    const mark = this.placeholders.mark;
    const first = this.SUBRULE(this.operations);
    const head =
      this.OPTION(() =>
        this.OR<Expression>([
          { ALT: () => this.SUBRULE(this.assignment, { ARGS: [first] }) },
          { ALT: () => this.SUBRULE(this.ascription, { ARGS: [first, place] }) },
          {
            ALT: () => {
              this.CONSUME(T.Match);
              this.CONSUME(T.LeftBrace);
              const cases = this.SUBRULE(this.caseClauses);
              this.CONSUME(T.RightBrace);
              return { kind: "Match", scrutinee: first, cases, ...this.from(start) };
            },
          },
        ]),
      ) ?? first;
    const lambda = this.OPTION1(() => {
      const params = this.ACTION(() => this.placeholders.parametersFrom(mark, head));
      return this.SUBRULE(this.lambdaBody, { ARGS: [params, start, place] });
    });
    return lambda ?? head;
  });

  private readonly assignment = this.RULE("assignment", (target: Expression): Expression => {
    this.CONSUME(T.Equals);
    this.ACTION(() => {
      if (target.kind === "Identifier" || target.kind === "Select" || target.kind === "Apply") return;
      this.refuse("this cannot be assigned to; write == to compare, or val to define a name", target);
    });
    const value = this.SUBRULE(this.expression);
    return this.ACTION(() => ({ kind: "Assign", target, value, ...this.from(target.start) }));
  });

  private readonly ascription = this.RULE("ascription", (value: Expression, place: ExpressionLocation): Expression => {
    const start = this.ACTION(() => value.start);
    this.CONSUME(T.Colon);
    return this.OR<Expression>({
      ERR_MSG: "a type",
      DEF: [
        {
          GATE: () => this.atName("*", 2),
          ALT: () => {
            this.CONSUME(T.Underscore);
            this.CONSUME(T.Name);
            return { kind: "Spread", value, ...this.from(start) };
          },
        },
        {
          ALT: () => {
            this.AT_LEAST_ONE(() => this.SUBRULE(this.annotation));
            return value;
          },
        },
        {
          ALT: () => {
            const type = this.SUBRULE(this.typeIn, { ARGS: [place] });
            this.ACTION(() => this.placeholders.ascribe(value, type));
            return { kind: "Ascription", value, type, ...this.from(start) };
          },
        },
      ],
    });
  });

  /** Among statements, the arrow in `x: Int => ...` starts a lambda's body and is no part of the type. */
  private readonly typeIn = this.RULE("typeIn", (place: ExpressionLocation) =>
    this.OR({
      ERR_MSG: "a type",
      DEF: [
        { GATE: () => place === "local", ALT: () => this.SUBRULE(this.type) },
        { ALT: () => this.SUBRULE(this.infixType) },
      ],
    }),
  );

  private readonly implicitLambda = this.RULE("implicitLambda", (place: ExpressionLocation): Expression => {
    const start = this.CONSUME(T.Implicit).startOffset;
    const name = nameOf(this.CONSUME(T.Name));
    const type = this.OPTION(() => {
      this.CONSUME(T.Colon);
      return this.SUBRULE(this.infixType);
    });
    const param: LambdaParam = { kind: "LambdaParam", name, type, implicit: true, ...this.from(start) };
    return this.SUBRULE(this.lambdaBody, { ARGS: [[param], start, place] });
  });

  private readonly lambdaBody = this.RULE(
    "lambdaBody",
    (params: LambdaParam[], start: number, place: ExpressionLocation): Expression => {
      this.CONSUME(T.Arrow);
      const body = this.OR<Expression>({
        ERR_MSG: "an expression",
        DEF: [
          { GATE: () => place !== "block", ALT: () => this.SUBRULE(this.expression) },
          { GATE: () => place === "block", ALT: () => this.SUBRULE(this.restOfBlock) },
        ],
      });
      return { kind: "Lambda", params, body, start, end: body.end };
    },
  );

  /** The statements after an arrow. One expression stands for itself. */
  private readonly restOfBlock = this.RULE("restOfBlock", (): Expression => {
    const { end } = this.from(0);
    const statements = this.SUBRULE(this.statements, { ARGS: ["block"] });
    return this.ACTION(() => {
      if (statements.length === 1 && isExpression(statements[0])) return statements[0];
      return { kind: "Block", statements, start: statements[0]?.start ?? end, end: statements.at(-1)?.end ?? end };
    });
  });

  protected readonly caseClauses: Rule<CaseClause[]> = this.RULE("caseClauses", (): CaseClause[] => {
    const cases: CaseClause[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "'case'",
      DEF: () => {
        const start = this.CONSUME(T.Case).startOffset;
        const pattern = this.SUBRULE(this.pattern);
        const guard = this.OPTION(() => this.SUBRULE(this.guard));
        this.CONSUME(T.Arrow);
        const body = this.SUBRULE(this.restOfBlock);
        cases.push({ kind: "Case", pattern, guard, body, start, end: body.end });
      },
    });
    return cases;
  });

  private readonly guard = this.RULE("guard", (): Expression => {
    this.CONSUME(T.If);
    return this.SUBRULE(this.operations);
  });

  private readonly condition = this.RULE("condition", (): Expression => {
    this.CONSUME(T.LeftParen);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(T.RightParen);
    return condition;
  });

  private readonly conditional = this.RULE("conditional", (): Expression => {
    const start = this.CONSUME(T.If).startOffset;
    const condition = this.SUBRULE(this.condition);
    this.skipNewlines();
    const consequent = this.SUBRULE(this.expression);
    const alternative = this.OPTION(() => {
      this.CONSUME(T.Else);
      return this.SUBRULE1(this.expression);
    });
    return { kind: "If", condition, consequent, alternative, ...this.from(start) };
  });

  private readonly whileLoop = this.RULE("whileLoop", (): Expression => {
    const start = this.CONSUME(T.While).startOffset;
    const condition = this.SUBRULE(this.condition);
    this.skipNewlines();
    return { kind: "While", condition, body: this.SUBRULE(this.expression), testsFirst: true, ...this.from(start) };
  });

  private readonly doLoop = this.RULE("doLoop", (): Expression => {
    const start = this.CONSUME(T.Do).startOffset;
    const body = this.SUBRULE(this.expression);
    this.OPTION(() => this.SUBRULE(this.separator));
    this.CONSUME(T.While);
    return { kind: "While", condition: this.SUBRULE(this.condition), body, testsFirst: false, ...this.from(start) };
  });

  private readonly attempt = this.RULE("attempt", (): Expression => {
    const start = this.CONSUME(T.Try).startOffset;
    const body = this.SUBRULE(this.expression);
    const cases = this.OPTION(() => {
      this.CONSUME(T.Catch);
      const handler = this.SUBRULE1(this.expression);
      if (handler.kind === "Block" && handler.statements.length === 0) return [];
      return handler.kind === "Cases" ? handler.cases : [handlerCase(handler)];
    });
    const finalizer = this.OPTION1(() => {
      this.CONSUME(T.Finally);
      return this.SUBRULE2(this.expression);
    });
    return { kind: "Try", body, cases: cases ?? [], finalizer, ...this.from(start) };
  });

  private readonly jump = this.RULE("jump", (): Expression => {
    const start = this.here();
    return this.OR<Expression>([
      {
        ALT: () => {
          this.CONSUME(T.Throw);
          return { kind: "Throw", value: this.SUBRULE(this.expression), ...this.from(start) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.Return);
          return { kind: "Return", value: this.OPTION(() => this.SUBRULE1(this.expression)), ...this.from(start) };
        },
      },
    ]);
  });

  private readonly comprehension = this.RULE("comprehension", (): Expression => {
    const start = this.CONSUME(T.For).startOffset;
    const opening = this.OR({
      ERR_MSG: "'(' or '{'",
      DEF: [{ ALT: () => this.CONSUME(T.LeftParen) }, { ALT: () => this.CONSUME(T.LeftBrace) }],
    });
    const enumerators = [this.SUBRULE(this.enumerator)];
    if (enumerators[0].kind === "Guard" || enumerators[0].kind === "Binding") {
      this.refuse("a for must start with a generator, such as x <- xs", enumerators[0]);
    }
    this.MANY(() => {
      this.OPTION(() => this.SUBRULE(this.separator));
      this.OPTION1({
        GATE: () => this.at(T.If) || this.at(T.Newline, 0) || this.at(T.Semicolon, 0),
        DEF: () => enumerators.push(this.SUBRULE1(this.enumerator)),
      });
    });
    const inBraces = opening.tokenType === T.LeftBrace;
    this.OR1({
      ERR_MSG: inBraces ? "'}'" : "';' or ')'",
      DEF: [
        { GATE: () => !inBraces, ALT: () => this.CONSUME(T.RightParen) },
        { GATE: () => inBraces, ALT: () => this.CONSUME(T.RightBrace) },
      ],
    });
    this.skipNewlines();
    const yields = this.OPTION2(() => this.CONSUME(T.Yield)) !== undefined;
    return { kind: "For", enumerators, body: this.SUBRULE(this.expression), yields, ...this.from(start) };
  });

  private readonly enumerator = this.RULE("enumerator", (): Enumerator => {
    const start = this.here();
    return this.OR<Enumerator>({
      ERR_MSG: "a generator, such as x <- xs",
      DEF: [
        { ALT: () => ({ kind: "Guard", condition: this.SUBRULE(this.guard), ...this.from(start) }) },
        { ALT: () => this.SUBRULE(this.generatorOrBinding) },
      ],
    });
  });

  private readonly generatorOrBinding = this.RULE("generatorOrBinding", (): Enumerator => {
    const start = this.here();
    this.OPTION(() => this.CONSUME(T.Val));
    const written = this.SUBRULE(this.typedPattern);
    const name = soleName(written);
    const pattern = name === undefined ? written : variablePattern(name, written);
    const sign = this.OR({
      ERR_MSG: "'<-'",
      DEF: [{ ALT: () => this.CONSUME(T.LeftArrow) }, { ALT: () => this.CONSUME(T.Equals) }],
    });
    const value = this.SUBRULE(this.expression);
    if (sign.tokenType === T.Equals) return { kind: "Binding", pattern, value, ...this.from(start) };
    return { kind: "Generator", pattern, source: value, ...this.from(start) };
  });

  protected readonly separator = this.RULE("separator", (): void => {
    this.OR([{ ALT: () => this.CONSUME(T.Newline) }, { ALT: () => this.CONSUME(T.Semicolon) }]);
  });
}

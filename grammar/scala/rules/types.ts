/** The grammar of types. */

import { endOf, nameOf, T, type Token } from "../lexer/tokens.ts";
import type { Span, TypeName, TypeTree } from "../syntax/tree.ts";
import { BaseRules, type Rule } from "./base.ts";
import { groupOperations } from "./precedence.ts";

function infixType(left: TypeTree, operator: Token, right: TypeTree): TypeTree {
  const base: TypeName = {
    kind: "TypeName",
    path: [nameOf(operator)],
    start: operator.startOffset,
    end: endOf(operator),
  };
  return { kind: "TypeApplied", base, args: [left, right], start: left.start, end: right.end };
}

export abstract class TypeRules extends BaseRules {
  /** The parentheses closed last: `(A, B) => C` has two parameters, and `((A, B)) => C` one. */
  private lastGroup?: Span & { elements: TypeTree[] };

  protected readonly type: Rule<TypeTree> = this.RULE("type", (): TypeTree => {
    const start = this.here();
    const left = this.SUBRULE(this.infixType);
    const group = this.lastGroup;
    const params = group?.start === start && group.end === this.from(start).end ? group.elements : [left];
    const arrow = this.OPTION((): TypeTree => {
      this.CONSUME(T.Arrow);
      return { kind: "TypeFunction", params, result: this.SUBRULE(this.type), ...this.from(start) };
    });
    return arrow ?? left;
  });

  protected readonly infixType = this.RULE("infixType", (): TypeTree => {
    const operands = [this.SUBRULE(this.compoundType)];
    const operators: Token[] = [];
    this.MANY({
      GATE: () => !this.atName("*") || this.at(T.Name, 2),
      DEF: () => {
        operators.push(this.CONSUME(T.Name));
        this.skipNewlineBefore(T.Name);
        operands.push(this.SUBRULE1(this.compoundType));
      },
    });
    return operators.length === 0 ? operands[0] : groupOperations(operands, operators, infixType, () => 0);
  });

  protected readonly compoundType = this.RULE("compoundType", (): TypeTree => {
    const start = this.here();
    const parts: TypeTree[] = [];
    if (!this.at(T.LeftBrace)) parts.push(this.SUBRULE(this.annotatedType));
    this.MANY(() => {
      this.CONSUME(T.With);
      parts.push(this.SUBRULE1(this.annotatedType));
    });
    const refinement = this.OPTION(() => this.SUBRULE(this.templateBody).body);
    return parts.length === 1 && !refinement
      ? parts[0]
      : { kind: "TypeCompound", parts, refinement, ...this.from(start) };
  });

  protected readonly annotatedType = this.RULE("annotatedType", (): TypeTree => {
    const type = this.SUBRULE(this.simpleType);
    this.MANY(() => this.SUBRULE(this.annotation));
    return type;
  });

  private readonly simpleType = this.RULE(
    "simpleType",
    (): TypeTree =>
      this.OR({
        ERR_MSG: "a type",
        DEF: [
          { ALT: () => this.SUBRULE(this.namedType) },
          { ALT: () => this.SUBRULE(this.parenthesizedTypes) },
          { ALT: () => this.SUBRULE(this.wildcardType) },
        ],
      }),
  );

  /** A name or `this`, as one step of a path. */
  protected readonly pathStep = this.RULE("pathStep", (): string =>
    this.OR({
      ERR_MSG: "a name",
      DEF: [
        { ALT: () => nameOf(this.CONSUME(T.Name)) },
        { ALT: () => this.CONSUME(T.This).image },
        { ALT: () => this.CONSUME(T.Super).image },
      ],
    }),
  );

  private readonly namedType = this.RULE("namedType", (): TypeTree => {
    const start = this.here();
    const path = [this.SUBRULE(this.pathStep)];
    this.MANY({
      GATE: () => !this.at(T.Type, 2),
      DEF: () => {
        this.OR([{ ALT: () => this.CONSUME(T.Dot) }, { ALT: () => this.CONSUME(T.Hash) }]);
        path.push(this.SUBRULE1(this.pathStep));
      },
    });
    const base: TypeName = { kind: "TypeName", path, ...this.from(start) };
    return this.OR1<TypeTree>([
      {
        ALT: () => {
          this.CONSUME1(T.Dot);
          this.CONSUME(T.Type);
          return { kind: "TypeSingleton", path, ...this.from(start) };
        },
      },
      {
        ALT: () => {
          const args = this.SUBRULE(this.typeArguments);
          if (this.at(T.Hash)) this.refuse("a projection (#) from an applied type is not supported", this.from(start));
          return { kind: "TypeApplied", base, args, ...this.from(start) };
        },
      },
      { ALT: () => base },
    ]);
  });

  private readonly parenthesizedTypes = this.RULE("parenthesizedTypes", (): TypeTree => {
    const start = this.CONSUME(T.LeftParen).startOffset;
    const elements: TypeTree[] = [];
    this.MANY_SEP({ SEP: T.Comma, DEF: () => elements.push(this.SUBRULE(this.parameterType)) });
    this.CONSUME(T.RightParen);
    const span = this.from(start);
    if (elements.length === 0 && !this.at(T.Arrow)) this.refuse("() is not a type; its type is written Unit", span);
    this.lastGroup = { elements, ...span };
    return elements.length === 1 ? elements[0] : { kind: "TypeTuple", elements, ...span };
  });

  private readonly wildcardType = this.RULE("wildcardType", (): TypeTree => {
    const start = this.CONSUME(T.Underscore).startOffset;
    return { kind: "TypeWildcard", ...this.SUBRULE(this.bounds), ...this.from(start) };
  });

  protected readonly bounds = this.RULE("bounds", (): { lower?: TypeTree; upper?: TypeTree } => ({
    lower: this.OPTION(() => {
      this.CONSUME(T.LowerBound);
      return this.SUBRULE(this.type);
    }),
    upper: this.OPTION1(() => {
      this.CONSUME(T.UpperBound);
      return this.SUBRULE1(this.type);
    }),
  }));

  protected readonly typeArguments = this.RULE("typeArguments", (): TypeTree[] => {
    const args: TypeTree[] = [];
    this.CONSUME(T.LeftBracket);
    this.AT_LEAST_ONE_SEP({ SEP: T.Comma, ERR_MSG: "a type", DEF: () => args.push(this.SUBRULE(this.type)) });
    this.CONSUME(T.RightBracket);
    return args;
  });

  /** A type that may be by-name or repeated. */
  protected readonly parameterType = this.RULE("parameterType", (): TypeTree => {
    const start = this.here();
    const byName = this.OPTION(() => this.CONSUME(T.Arrow));
    const type = this.SUBRULE(this.type);
    const star = this.OPTION1({ GATE: () => !byName && this.atName("*"), DEF: () => this.CONSUME(T.Name) });
    if (byName) return { kind: "TypeByName", result: type, ...this.from(start) };
    return star ? { kind: "TypeRepeated", element: type, ...this.from(start) } : type;
  });

  /** `: T` */
  protected readonly declaredType = this.RULE("declaredType", (): TypeTree => {
    this.CONSUME(T.Colon);
    return this.SUBRULE(this.type);
  });
}
